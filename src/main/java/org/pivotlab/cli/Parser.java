package org.pivotlab.cli;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pivotlab.course.gradebook.GradescopeResults;
import org.pivotlab.export.Handouts;
import org.pivotlab.export.Paper;
import org.pivotlab.iterative.Approach;
import org.pivotlab.lp.Form;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Rule;
import org.pivotlab.tableau.Book;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.generate.Recipe;
import org.pivotlab.text.Language;
import org.pivotlab.text.Words;
import org.pivotlab.topic.Topics;
import org.pivotlab.util.Lists;
import org.pivotlab.work.ProblemKind;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads the command line with picocli, and runs what it names. */
final class Parser {
    private Parser() {}

    static int execute(Commands commands, Console console, String... arguments) {
        CommandLine line = new CommandLine(commands)
                .addSubcommand(new SolveCommand(console))
                .addSubcommand(new CheckCommand(console))
                .addSubcommand(new GenerateCommand(console))
                .addSubcommand(new PublishCommand(console))
                .addSubcommand(new GradeCommand(console))
                .addSubcommand(new ExportCommand(console))
                .setResourceBundle(Words.bundle("cli"))
                .setExpandAtFiles(false)
                .setOut(console.out())
                .setErr(console.err())
                .setParameterExceptionHandler(Parser::refuse)
                .setExecutionExceptionHandler((e, command, parsed) -> Commands.internalError(console, e));
        List.of(Rule.class, Form.class, Recipe.Kind.class, ExportCommand.Target.class, Handouts.Kind.class, Paper.class)
                .forEach(type -> accept(line, type));
        accept(line, PublishCommand.Audience.class);
        accept(line, GradeCommand.Target.class);
        line.registerConverter(
                GradescopeResults.Visibility.class,
                spelling -> named(
                        List.of(GradescopeResults.Visibility.values()),
                        GradescopeResults.Visibility::spelling,
                        spelling.replace('-', '_')));
        line.registerConverter(ProblemKind.class, spelling -> named(Topics.kinds(), ProblemKind::spelling, spelling));
        line.registerConverter(Layout.class, spelling -> Layout.read(spelling)
                .orElseThrow(() -> new CommandLine.TypeConversionException(
                        spelling.contains(",")
                                ? Words.say("cli.notation.options", spelling, Words.spellings(Layout.Option.class))
                                : Words.say("cli.choice", spelling, Words.spellings(Book.class)))));
        List<ViewId> tools =
                ViewId.TOOLS.stream().filter(tool -> tool != ViewId.NOTEBOOK).toList();
        line.registerConverter(ViewId.class, spelling -> constant(tools, spelling));
        List<Enum<?>> methods = Lists.append(
                Lists.<Enum<?>>concat(List.of(Procedure.values()), List.of(Approach.values())),
                Choices.TableMethod.HUNGARIAN);
        line.registerConverter(Choices.MethodName.class, name -> new Choices.MethodName(constant(methods, name)));
        return line.execute(arguments);
    }

    /** Prints a usage error. Picocli has its own messages in English alone. */
    private static int refuse(ParameterException e, String[] arguments) {
        CommandLine command = e.getCommandLine();
        command.getErr().println(Words.language() == Language.ENGLISH ? e.getMessage() : cause(e));
        if (Words.language() != Language.ENGLISH || !UnmatchedArgumentException.printSuggestions(e, command.getErr())) {
            command.usage(command.getErr());
        }
        return Console.BAD_INPUT;
    }

    private static String cause(ParameterException e) {
        if (e instanceof UnmatchedArgumentException unmatched) {
            return Words.say("cli.usage.unknown", String.join(" ", unmatched.getUnmatched()));
        }
        if (e instanceof MissingParameterException missing) {
            return Words.say(
                    "cli.usage.missing",
                    missing.getMissing().stream().map(Parser::name).collect(Collectors.joining(", ")));
        }
        if (e instanceof OverwrittenOptionException twice) {
            return Words.say("cli.usage.twice", name(twice.getOverwritten()));
        }
        return e.getArgSpec() == null
                ? Words.say("cli.usage.wrong")
                : Words.say("cli.usage.value", name(e.getArgSpec()), e.getValue() == null ? "" : e.getValue());
    }

    private static String name(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
    }

    private static <E extends Enum<?>> void accept(CommandLine line, Class<E> type) {
        line.registerConverter(type, spelling -> constant(List.of(type.getEnumConstants()), spelling));
    }

    private static <E extends Enum<?>> E constant(Collection<E> known, String spelling) {
        return named(known, Words::spelling, spelling);
    }

    private static <T> T named(Collection<T> known, Function<T, String> spell, String spelling) {
        return known.stream()
                .filter(one -> spell.apply(one).equalsIgnoreCase(spelling))
                .findFirst()
                .orElseThrow(() -> new CommandLine.TypeConversionException(Words.say(
                        "cli.choice", spelling, known.stream().map(spell).collect(Collectors.joining(", ")))));
    }
}
