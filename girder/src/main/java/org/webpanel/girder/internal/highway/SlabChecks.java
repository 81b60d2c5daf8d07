package org.webpanel.girder.internal.highway;

import java.util.function.ToDoubleFunction;
import org.webpanel.girder.internal.sheet.CheckSheet;
import org.webpanel.girder.internal.sheet.Input;
import org.webpanel.girder.internal.sheet.Unit;

/** The slab's design moments are only listed, since the source gives no resistance to compare them with. */
public record SlabChecks(Input<Slab> slab) {
    public void enter(CheckSheet sheet) {
        if (!slab.isGiven()) {
            sheet.offer("slab", "Slab moments", "JSHB 8.1", slab);
            return;
        }
        Slab.SpanType support = slab.get().support();
        if (support != Slab.SpanType.CANTILEVER) {
            enter(sheet, "slab_moment_main", "Slab moment along its span", Slab::mainMoment);
        }
        enter(sheet, "slab_moment_distribution", "Slab moment across its span", Slab::distributionMoment);
        if (support != Slab.SpanType.SIMPLE) {
            enter(sheet, "slab_moment_support", "Slab moment at its support", Slab::supportMoment);
        }
    }

    private void enter(CheckSheet sheet, String id, String title, ToDoubleFunction<Slab> moment) {
        sheet.inform(id, title, "JSHB 8.1", Unit.MOMENT_PER_WIDTH, work -> {
            work.step("Span", slab.get().span(), Unit.LENGTH);
            work.step("Wheel load P", slab.get().wheelLoad(), Unit.FORCE);
            work.note("This is the wheel's moment with impact. It lacks dead load, and the specification's"
                    + " surcharge for long spans.");
            return work.value(moment.applyAsDouble(slab.get()));
        });
    }
}
