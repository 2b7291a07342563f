package org.pivotlab.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.BasisSheet;
import org.pivotlab.explain.DualDictionarySheet;
import org.pivotlab.explain.FormSheet;
import org.pivotlab.explain.MultiplierSheet;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.RulesSheet;
import org.pivotlab.explain.SearchSheet;
import org.pivotlab.explain.SensitivitySheet;
import org.pivotlab.explain.ShadowCache;
import org.pivotlab.explain.SlacknessSheet;
import org.pivotlab.explain.SolidSheet;
import org.pivotlab.explain.graphical.GraphicalWorking;
import org.pivotlab.explain.iterative.IterativeSheet;
import org.pivotlab.explain.iterative.MethodsSheet;
import org.pivotlab.explain.iterative.PictureOptions;
import org.pivotlab.explain.iterative.RegionDrawing;
import org.pivotlab.figure.Solid;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.geometry.Axes;
import org.pivotlab.integer.BranchAndBound;
import org.pivotlab.integer.BranchingSession;
import org.pivotlab.integer.SearchTree;
import org.pivotlab.integer.Subproblem;
import org.pivotlab.iterative.Approach;
import org.pivotlab.iterative.IterativeMethod;
import org.pivotlab.iterative.RegionAnalysis;
import org.pivotlab.lp.Form;
import org.pivotlab.lp.Parameter;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.BasisGraph;
import org.pivotlab.simplex.GomoryCut;
import org.pivotlab.simplex.Rule;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.SimplexSummary;
import org.pivotlab.simplex.Situation;
import org.pivotlab.simplex.Slackness;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.worksheet.Closing;
import org.pivotlab.task.worksheet.CutWorksheet;
import org.pivotlab.task.worksheet.RangeWorksheet;
import org.pivotlab.text.Words;
import org.pivotlab.util.Lists;

/** What the tools of the Explore menu say about a worked problem, for a handout or a terminal. */
public final class Appendix {
    /**
     * A tool, and what it is set to.
     *
     * @param claim the point to test; absent for the dictionary's own
     * @param multipliers absent for the dictionary's own
     * @param run how far an iterative method has got; absent for a complete run
     * @param graphed the number against which the optimum is drawn; absent for the first
     */
    public record Request(
            ViewId tool,
            Form form,
            Optional<Map<String, Rational>> claim,
            Optional<List<Rational>> multipliers,
            Optional<Parameter> graphed,
            Solid.Camera camera,
            Optional<IterativeSheet> run,
            Optional<PictureOptions> options) {
        public static Request of(ViewId tool) {
            return new Request(
                    tool,
                    Form.STANDARD,
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    Solid.Camera.USUAL,
                    Optional.empty(),
                    Optional.empty());
        }

        public Request with(Form chosen) {
            return new Request(tool, chosen, claim, multipliers, graphed, camera, run, options);
        }

        public Request claiming(Map<String, Rational> point) {
            return new Request(tool, form, Optional.of(point), multipliers, graphed, camera, run, options);
        }

        public Request weighting(List<Rational> chosen) {
            return new Request(tool, form, claim, Optional.of(chosen), graphed, camera, run, options);
        }

        public Request with(Parameter chosen) {
            return new Request(tool, form, claim, multipliers, Optional.of(chosen), camera, run, options);
        }

        public Request with(Solid.Camera chosen) {
            return new Request(tool, form, claim, multipliers, graphed, chosen, run, options);
        }

        public Request showing(Optional<IterativeSheet> sheet, PictureOptions chosen) {
            return new Request(tool, form, claim, multipliers, graphed, camera, sheet, Optional.of(chosen));
        }
    }

    private static final int MOST_DERIVED = 8;
    private static final int MOST_EXPLAINED = 15;

    private final SimplexState state;
    private final Problem problem;
    private final List<SimplexSummary> path;
    private final Handouts.WorkedProblem worked;
    private final Rule rule;
    private final Axes axes;
    private final Map<String, String> units;
    private final ShadowCache shadows = new ShadowCache();

    /** Takes the path from the first dictionary to the state, both included. */
    public Appendix(
            SimplexState state, List<SimplexSummary> path, Handouts.WorkedProblem worked, Map<String, String> units) {
        this.state = state;
        this.path = path;
        this.worked = worked;
        this.units = units;
        problem = state.problem();
        rule = worked.plan().rule();
        axes = worked.viewpoint().axes();
    }

    /** The tool's section, which starts with a title unless it is empty. */
    public List<Passage> passages(Request request) {
        ViewId tool = request.tool();
        if (tool == ViewId.FORMS) {
            return FormSheet.passages(problem, request.form());
        }
        List<Passage> body =
                tool.obstacle(problem).map(why -> List.of(caption(why))).orElseGet(() -> body(request));
        return body.isEmpty() ? body : Lists.prepend(Passage.title("explore.title." + Words.spelling(tool)), body);
    }

    private List<Passage> body(Request request) {
        ViewId tool = request.tool();
        return switch (tool) {
            // A solution is its own notebook.
            case NOTEBOOK -> List.of();
            case GRAPHICAL -> GraphicalWorking.finishing(path.get(0).problem(), worked.drawn());
            case RULES -> rules();
            case SOLID -> solid(request.camera());
            case BASES -> bases();
            case DUAL_DICTIONARY ->
                List.of(
                        new Passage.Shown(DualDictionarySheet.of(state, Optional.empty(), Optional.empty())),
                        new Passage.Said(DualDictionarySheet.remark(state, Optional.empty(), Optional.empty())));
            case MULTIPLIERS ->
                multipliers(request.multipliers()
                        .orElseGet(() -> List.copyOf(state.own().multipliers().values())));
            case SLACKNESS -> {
                Slackness test = Slackness.of(problem, request.claim().orElseGet(state.dictionary()::point));
                yield SlacknessSheet.steps(test).stream().flatMap(List::stream).toList();
            }
            case SENSITIVITY -> sensitivity(request.graphed());
            case INTEGER -> search();
            case CUTS -> cuts();
            case ELLIPSOID, SIMPLICES, INTERIOR, DIRECTION ->
                request.run()
                        .orElseGet(() -> finished(tool.approach().orElseThrow()))
                        .passages(options(request), request.camera());
            case METHODS ->
                new MethodsSheet(new RegionDrawing(new RegionAnalysis(problem)), rule)
                        .passages(options(request), request.camera());
            default -> throw new IllegalArgumentException(tool + " is not a tool");
        };
    }

    private static Passage caption(Sentence sentence) {
        return new Passage.Said(new Remark(Tone.MUTED, sentence));
    }

    private PictureOptions options(Request request) {
        return request.options().orElseGet(() -> PictureOptions.usual(axes));
    }

    private IterativeSheet finished(Approach approach) {
        RegionAnalysis analysis = new RegionAnalysis(problem);
        IterativeMethod method = new IterativeMethod(analysis.usual(approach), analysis);
        return IterativeSheet.of(new RegionDrawing(analysis), method, method.finished(method.start()));
    }

    private List<Passage> sensitivity(Optional<Parameter> graphed) {
        if (state.situation() != Situation.OPTIMAL) {
            return List.of(Passage.say(Tone.MUTED, "explore.needs.optimum"));
        }
        List<Parameter> all = Parameter.all(problem);
        Parameter chosen = graphed.filter(all::contains).orElse(all.get(0));
        List<Passage> passages = new ArrayList<>(new SensitivitySheet(state, worked.layout(), units).passages(chosen));
        List<Parameter> derived = worked.records().ranged(problem);
        if (derived.isEmpty() && !state.isAmended()) {
            derived = all.size() <= MOST_DERIVED
                    ? all
                    : graphed.filter(all::contains).stream().toList();
        }
        for (Parameter parameter : derived) {
            passages.addAll(new RangeWorksheet(state, worked.layout(), parameter)
                    .sheet()
                    .passages());
        }
        return passages;
    }

    /** The working of each cut that was made, and of those that the last dictionary offers. */
    private List<Passage> cuts() {
        List<Passage> passages = new ArrayList<>(CutWorksheet.along(path.get(0).problem(), worked.moves()));
        GomoryCut.all(state).stream()
                .limit(MOST_DERIVED)
                .forEach(cut ->
                        passages.addAll(new CutWorksheet(state, cut).sheet().passages()));
        return passages;
    }

    private List<Passage> rules() {
        RulesSheet sheet = RulesSheet.of(problem, worked.plan().procedure());
        return List.of(
                new Passage.Shown(sheet.table(Optional.of(rule))),
                new Passage.Drawn(sheet.run(rule).picture(worked.viewpoint(), shadows)),
                new Passage.Drawn(sheet.progress(rule)));
    }

    private List<Passage> solid(Solid.Camera camera) {
        SolidSheet sheet = new SolidSheet(state, path);
        return List.of(new Passage.Drawn(sheet.solid().seenFrom(camera)), caption(sheet.caption()));
    }

    private List<Passage> bases() {
        return BasisGraph.of(state)
                .map(BasisSheet::new)
                .map(sheet ->
                        List.of(new Passage.Drawn(sheet.diagram(path, OptionalInt.empty())), caption(sheet.size())))
                .orElseGet(() -> List.of(Passage.say(Tone.MUTED, "explore.bases.many", BasisGraph.MOST_BASES)));
    }

    private List<Passage> multipliers(List<Rational> multipliers) {
        MultiplierSheet sheet = MultiplierSheet.of(state, multipliers, axes, Axes.first(problem.dual()), shadows);
        return List.of(
                new Passage.Shown(sheet.working()),
                new Passage.Said(sheet.verdict()),
                new Passage.Drawn(sheet.primal()),
                caption(sheet.primalCaption()),
                new Passage.Drawn(sheet.dual()),
                caption(sheet.dualCaption()));
    }

    /**
     * Replays the student's branchings, which are on the problem as it was set, and then finishes the search.
     * A node that they have closed has their reason.
     */
    private List<Passage> search() {
        BranchAndBound method = new BranchAndBound(
                worked.branches().isEmpty() ? problem : path.get(0).problem());
        SearchTree tree = method.search(worked.tree(method), BranchingSession.MOST_NODES, grown -> {});
        Function<Subproblem, Optional<Closing>> given = node -> worked.records().reason(tree, node);
        Function<Subproblem, Optional<Formula>> fates = node -> given.apply(node)
                .map(reason -> Formula.prose(Words.say("worksheet.closed.short." + Words.spelling(reason))));
        SearchSheet sheet = new SearchSheet(tree);
        List<Passage> passages = new ArrayList<>(List.of(new Passage.Shown(sheet.table(fates))));
        if (tree.nodes().size() <= MOST_EXPLAINED) {
            tree.nodes()
                    .forEach(node -> passages.add(given.apply(node)
                            .map(reason -> Passage.say(Tone.PLAIN, reason.stated(tree, node)))
                            .orElseGet(() -> new Passage.Said(sheet.remark(node)))));
        }
        sheet.diagram().ifPresent(diagram -> passages.add(0, new Passage.Drawn(diagram)));
        passages.add(new Passage.Said(sheet.standing(method.certificate(tree))));
        passages.add(
                new Passage.Drawn(sheet.figure(tree.best().orElse(tree.nodes().get(0)), axes, shadows)));
        return passages;
    }
}
