package org.webpanel.girder.internal.highway;

import java.util.function.ToDoubleFunction;
import org.webpanel.girder.internal.sheet.Input;
import org.webpanel.girder.internal.sheet.Sheet;
import org.webpanel.girder.internal.sheet.Unit;

/** The rows for the slab's design moments. The source gives no resistance to hold them against. */
public record SlabChecks(Input<Slab> slab) {
    public void enter(Sheet sheet) {
        if (!slab.isGiven()) {
            sheet.offer("slab", "Slab moments", "JSHB 8.1", slab);
            return;
        }
        Slab.Support support = slab.get().support();
        if (support != Slab.Support.CANTILEVER) {
            enter(sheet, "slab_moment_main", "Slab moment along its span", Slab::mainMoment);
        }
        enter(sheet, "slab_moment_distribution", "Slab moment across its span", Slab::distributionMoment);
        if (support != Slab.Support.SIMPLE) {
            enter(sheet, "slab_moment_support", "Slab moment at its support", Slab::supportMoment);
        }
    }

    private void enter(Sheet sheet, String id, String title, ToDoubleFunction<Slab> moment) {
        sheet.inform(id, title, "JSHB 8.1", Unit.MOMENT_PER_WIDTH, work -> {
            work.step("Span", slab.get().span(), Unit.LENGTH);
            work.step("Wheel load P", slab.get().wheelLoad(), Unit.FORCE);
            work.note("This is the wheel's moment with impact. It lacks dead load, and the specification's"
                    + " surcharge for long spans.");
            return work.value(moment.applyAsDouble(slab.get()));
        });
    }
}
