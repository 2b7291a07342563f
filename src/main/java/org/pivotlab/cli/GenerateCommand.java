package org.pivotlab.cli;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.format.plain.ProblemWriter;
import org.pivotlab.format.scan.Spelling;
import org.pivotlab.practice.Drill;
import org.pivotlab.practice.Mistake;
import org.pivotlab.practice.Skill;
import org.pivotlab.task.generate.Generator;
import org.pivotlab.task.generate.Recipe;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints a random problem of the size and kind that are asked for, or an exercise on a skill. */
@Command(name = "generate", sortOptions = false)
final class GenerateCommand implements Callable<Integer> {
    @Option(names = "--seed", paramLabel = "N", descriptionKey = "cli.generate.seed")
    @Nullable
    Long seed;

    @Option(names = "--rows", paramLabel = "M", descriptionKey = "cli.generate.rows")
    int rows = 3;

    @Option(names = "--variables", paramLabel = "K", descriptionKey = "cli.generate.variables")
    int variables = 2;

    @Option(names = "--kind", paramLabel = "KIND", descriptionKey = "cli.generate.kind")
    Recipe.Kind kind = Recipe.Kind.PLAIN;

    @Option(names = "--pivots", paramLabel = "P", descriptionKey = "cli.generate.pivots")
    @Nullable
    Integer pivots;

    @Option(names = "--skills", descriptionKey = "cli.generate.skills")
    boolean skills;

    @Option(names = "--skill", paramLabel = "NAME", descriptionKey = "cli.generate.skill")
    @Nullable
    String skill;

    @Option(names = "--slip", paramLabel = "NAME", descriptionKey = "cli.generate.slip")
    @Nullable
    String slip;

    @Spec
    @Nullable
    CommandSpec spec;

    private final Console console;

    GenerateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        try {
            console.out().print(text());
            return Console.ANSWER;
        } catch (InputException e) {
            console.err().println(e.reason());
            return Console.BAD_INPUT;
        }
    }

    private String text() throws InputException {
        if (skills) {
            refuseBeside("--skills", "--skill", "--slip", "--rows", "--variables", "--kind", "--pivots");
            return Stream.of(Skill.values())
                    .map(each -> String.format(Locale.ROOT, "%-17s%s\n", Words.spelling(each), each.title()))
                    .collect(Collectors.joining());
        }
        if (skill != null) {
            refuseBeside("--skill", "--rows", "--variables", "--kind", "--pivots");
            return drill(skill).markdown();
        }
        if (slip != null) {
            throw new InputException(Place.START, "practice.cli.slip-alone");
        }
        Recipe recipe = new Recipe(rows, variables, kind, Optional.ofNullable(pivots));
        return ProblemWriter.write(Generator.generate(seed(), recipe, Place.START));
    }

    private long seed() throws InputException {
        if (seed == null) {
            throw new InputException(Place.START, "practice.cli.no-seed");
        }
        return seed;
    }

    private void refuseBeside(String given, String... others) throws InputException {
        for (String other : others) {
            if (Objects.requireNonNull(spec).commandLine().getParseResult().hasMatchedOption(other)) {
                throw new InputException(Place.START, "practice.cli.clash", other, given);
            }
        }
    }

    private Drill drill(String name) throws InputException {
        Skill known = Words.constant(Skill.class, name)
                .orElseThrow(() -> new InputException(
                        Place.START, "practice.cli.no-skill", name, suggestion(name, List.of(Skill.values()))));
        String aim = slip;
        if (aim == null) {
            return Drill.of(known, seed());
        }
        Mistake mistake = Words.constant(Mistake.class, aim)
                .filter(known.mistakes()::contains)
                .orElseThrow(() -> new InputException(
                        Place.START, "practice.cli.no-slip", name, aim, suggestion(aim, known.mistakes())));
        return Drill.aimedAt(mistake, seed());
    }

    private static Message suggestion(String written, List<? extends Enum<?>> constants) {
        return Spelling.suggestion(
                written, constants.stream().map(Words::spelling).toList());
    }
}
