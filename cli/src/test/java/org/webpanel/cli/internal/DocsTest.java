package org.webpanel.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What the manual shows must work as shown. Each page is followed in a folder of its own, as a reader would: commands
 * are run, and a block of text must be among what the last one printed. The slow pages, and those that need Python,
 * Octave or CalculiX, are followed only with {@code -Pall-tests}.
 */
class DocsTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final Pattern BLOCK = Pattern.compile("(?s)\\G(.*?)```(\\w+)\n(.*?)```");
    private static final Pattern COMMAND = Pattern.compile("(?m)(?:^|[`= ])(?:\\./|^  )webpanel ([a-z][^`#&>\n]*)");
    private static final Set<String> QUICK = Set.of("README.md");

    /** This matches a command with arguments that needs no shell: its only syntax is quotes and a final comment. */
    private static final Pattern PLAIN_COMMAND = Pattern.compile(
            "\\./webpanel ((?!new *(?:#|$))(?:[\\w ./=,:+-]|\"[^\"$`\\\\]*\"(?= |$)|'[^']*'(?= |$))+?)(?: +#.*)?");

    @TempDir
    Path folder;

    static List<String> pages() {
        return Stream.concat(
                        Stream.of("README.md", "CONTRIBUTING.md"),
                        Arrays.stream(ROOT.resolve("docs").toFile().list())
                                .filter(name -> name.endsWith(".md"))
                                .map(name -> "docs/" + name))
                .sorted()
                .toList();
    }

    static Stream<String> quickPages() {
        return QUICK.stream().sorted();
    }

    /** The installation's page has checks of its own, outside the checkout. */
    static Stream<String> slowPages() {
        return pages().stream().filter(page -> !QUICK.contains(page) && !page.endsWith("install.md"));
    }

    private static List<MatchResult> blocks(String page) throws IOException {
        return BLOCK.matcher(Files.readString(ROOT.resolve(page))).results().toList();
    }

    static String firstCase(String page) throws IOException {
        return blocks(page).stream()
                .filter(block -> block.group(2).equals("toml"))
                .findFirst()
                .orElseThrow()
                .group(3);
    }

    private void layOut() throws IOException {
        try (Stream<Path> examples = Files.walk(ROOT.resolve("examples"))) {
            for (Path file : examples.toList()) {
                Files.copy(file, folder.resolve(ROOT.relativize(file)));
            }
        }
        Path launcher = Files.writeString(
                folder.resolve("webpanel"),
                Invocation.process().command().stream()
                        .collect(Collectors.joining("' '", "#!/bin/sh\nexec '", "' \"$@\"\n")));
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
    }

    private String printedBy(String... command) throws Exception {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("LC_ALL", "C.UTF-8");
        Process process = builder.start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor())
                .as("%s%n%s", command[command.length - 1], printed)
                .isZero();
        return printed;
    }

    /** Leaves out the long work that .ci/run does elsewhere: the build, and CalculiX's fine mesh. */
    private static String shortened(String script) {
        return script.replaceAll("(?m)^mvn .*", "")
                .replaceAll("(?m)^\\./webpanel export (?!.*--mesh)", "$0--mesh 8x8 ")
                .replace("--slurm", "--slurm --dry-run");
    }

    /** Plain commands run in this process, which saves the start of a Java for each. Any other script gets a shell. */
    private String printedByScript(String script) throws Exception {
        List<Matcher> commands = script.lines()
                .filter(line -> !line.isBlank())
                .map(PLAIN_COMMAND::matcher)
                .toList();
        if (!commands.stream().allMatch(Matcher::matches)) {
            return printedBy("sh", "-ec", script);
        }
        StringBuilder printed = new StringBuilder();
        for (Matcher command : commands) {
            Invocation done = Invocation.in(folder, words(command.group(1)));
            assertThat(done.exit()).as("%s%n%s", command.group(), done.err()).isZero();
            printed.append(done.out()).append(done.err());
        }
        return printed.toString();
    }

    private static String[] words(String command) {
        return Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\S)+")
                .matcher(command)
                .results()
                .map(word -> word.group().replaceAll("\"([^\"]*)\"|'([^']*)'", "$1$2"))
                .toArray(String[]::new);
    }

    @ParameterizedTest
    @MethodSource("slowPages")
    @Tag("slow")
    @DisabledOnOs(OS.WINDOWS)
    void aSlowPageCanBeFollowed(String page) throws Exception {
        aPageCanBeFollowed(page);
    }

    @ParameterizedTest
    @MethodSource("quickPages")
    @DisabledOnOs(OS.WINDOWS)
    void aPageCanBeFollowed(String page) throws Exception {
        layOut();
        String printed = null;
        for (MatchResult block : blocks(page)) {
            String code = block.group(3);
            switch (block.group(2)) {
                case "toml" -> {
                    Matcher name = Pattern.compile("this (?:in)?to `(.*?)`").matcher(block.group(1));
                    if (name.find()) {
                        Files.writeString(
                                folder.resolve(name.group(1)),
                                code,
                                StandardOpenOption.CREATE,
                                StandardOpenOption.APPEND);
                    }
                }
                case "sh" -> printed = printedByScript(shortened(code));
                case "python" -> printed = printedBy("python3", "-c", code);
                case "matlab" -> printed = printedBy("octave-cli", "--eval", code);
                case "java" ->
                    printed = printedBy(
                            Invocation.process().command().get(0),
                            "-XX:TieredStopAtLevel=1",
                            "-Duser.language=en",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Files.writeString(folder.resolve("Example.java"), code)
                                    .toString());
                case "text" ->
                    assertThat(printed == null ? code.lines() : printed.lines())
                            .containsAll(code.lines().toList());
                default -> {}
            }
        }
    }

    private static void assertUnderstood(String text) {
        COMMAND.matcher(text).results().forEach(command -> {
            String[] words = words(command.group(1));
            Arrays.stream(words)
                    .filter(word -> word.startsWith("examples/"))
                    .forEach(name -> assertThat(ROOT.resolve(name)).exists());
            assertThatCode(() -> Main.withSubcommands(words).parseArgs(words))
                    .as(command.group())
                    .doesNotThrowAnyException();
        });
    }

    @ParameterizedTest
    @MethodSource("pages")
    void itsCommandsAreUnderstoodAndItsLinksLead(String page) throws IOException {
        String text = Files.readString(ROOT.resolve(page));
        assertUnderstood(text);
        for (MatchResult link : Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)")
                .matcher(text)
                .results()
                .toList()) {
            Path target = link.group(1).isEmpty()
                    ? ROOT.resolve(page)
                    : ROOT.resolve(page).resolveSibling(link.group(1));
            assertThat(target).exists();
            if (!link.group(2).isEmpty()) {
                assertThat(Files.readAllLines(target).stream()
                                .map(line -> line.toLowerCase(Locale.ROOT)
                                        .replaceFirst("^#+ ", "#")
                                        .replace(",", "")
                                        .replace(' ', '-')))
                        .as(link.group())
                        .contains("#" + link.group(2));
            }
        }
    }

    @Test
    void everyHelpHasAnExampleOfItsCommand() {
        Set<String> names = Main.withSubcommands(new String[0]).getSubcommands().keySet();
        assertThat(names).contains("new", "run").allSatisfy(name -> {
            String help = Invocation.of(name, "--help").out();
            assertThat(help).containsPattern("Examples?:\\R  .*webpanel " + name + "\\b");
            assertUnderstood(help);
        });
    }

    @Test
    @Tag("slow")
    void theCaseFilesRun() throws IOException {
        List<Path> cases = new ArrayList<>(
                List.of(Files.writeString(folder.resolve("shown.toml"), firstCase("docs/case-file.md"))));
        try (Stream<Path> examples = Files.walk(ROOT.resolve("examples"))) {
            examples.filter(file -> file.toString().endsWith(".toml")).forEach(cases::add);
        }
        assertThat(cases)
                .hasSizeGreaterThan(1)
                .allSatisfy(file -> assertThat(
                                Invocation.of(file.endsWith("box-girder.toml") ? "check" : "run", file, "--no-files")
                                        .exit())
                        .isZero());
    }

    @Test
    void theKeysOfDataFilesRun() throws IOException {

        Files.copy(ROOT.resolve("examples/survey.csv"), folder.resolve("survey.csv"));
        Files.writeString(folder.resolve("gauge.csv"), "G3;G4\n0;2,5\n0;12\n");
        Path data = Files.writeString(
                folder.resolve("data.toml"),
                "panel = { length = 1500, depth = 1500, thickness = 8 }\nload.sigma = 80\n"
                        + firstCase("docs/data-files.md"));
        assertThat(Invocation.of("run", data, "--json", "--no-files")
                        .json()
                        .at("/fatigue/range")
                        .asDouble())
                .isPositive();
    }
}
