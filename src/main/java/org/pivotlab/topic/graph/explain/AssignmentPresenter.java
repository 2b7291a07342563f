package org.pivotlab.topic.graph.explain;

import java.util.List;
import java.util.Optional;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.graph.GraphPane;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Tone;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graph.GraphMove.Verb;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.network.Hungarian;
import org.pivotlab.network.Network;
import org.pivotlab.network.Transportation;
import org.pivotlab.topic.graph.explain.GraphPresenter.Standing;
import org.pivotlab.util.Lists;

/** An assignment: it is shown as a transportation table, or for the Hungarian method once that has been chosen. */
final class AssignmentPresenter extends TransportPresenter {
    private final HungarianPresenter hungarian;

    AssignmentPresenter(Network given, Transportation method, Hungarian other) {
        super(given, method);
        hungarian = new HungarianPresenter(other);
    }

    private Optional<GraphDisplay<Hungarian.State>> asHungarian(GraphDisplay<Transportation.State> display) {
        return display.state()
                .hungarian()
                .or(() -> display.is(Verb.REDUCE_ROWS)
                        ? Optional.of(hungarian.method().start())
                        : Optional.empty())
                .map(state -> new GraphDisplay<>(
                        state,
                        display.draft(),
                        display.coached(),
                        display.byHand(),
                        display.flags(),
                        display.places()));
    }

    @Override
    public List<Verb> modes(Transportation.State state) {
        return state.hungarian()
                .map(hungarian::modes)
                .orElseGet(() -> method().mayTurnHungarian(state)
                        ? Lists.append(super.modes(state), Verb.REDUCE_ROWS)
                        : super.modes(state));
    }

    @Override
    public Optional<GraphMove> suggest(Transportation.State state, Verb mode) {
        return (mode == Verb.REDUCE_ROWS && method().mayTurnHungarian(state))
                ? Optional.of(GraphMove.of(mode))
                : super.suggest(state, mode);
    }

    @Override
    Optional<BoxForm> boxes(GraphDisplay<Transportation.State> display) {
        return asHungarian(display).map(hungarian::boxes).orElseGet(() -> super.boxes(display));
    }

    @Override
    public Reply click(GraphDisplay<Transportation.State> display, Parts part) {
        return asHungarian(display).map(own -> hungarian.click(own, part)).orElseGet(() -> super.click(display, part));
    }

    @Override
    public List<GraphMove> buttons(GraphDisplay<Transportation.State> display) {
        return asHungarian(display).map(hungarian::buttons).orElseGet(() -> super.buttons(display));
    }

    @Override
    public Optional<Remark> prompt(GraphDisplay<Transportation.State> display) {
        return asHungarian(display).map(hungarian::prompt).orElseGet(() -> super.prompt(display));
    }

    @Override
    public GraphPane main(GraphDisplay<Transportation.State> display) {
        return asHungarian(display).map(hungarian::main).orElseGet(() -> super.main(display));
    }

    @Override
    public GraphPane side(GraphDisplay<Transportation.State> display) {
        return asHungarian(display).map(hungarian::side).orElseGet(() -> super.side(display));
    }

    @Override
    public Standing standing(Transportation.State state) {
        // Until a method is begun, the words must suit both.
        if (method().mayTurnHungarian(state)) {
            return new Standing(Formulas.EMPTY, Remark.say(Tone.MUTED, "hungarian.unbegun"));
        }
        return state.hungarian().map(hungarian::standing).map(this::asTyped).orElseGet(() -> super.standing(state));
    }

    @Override
    public Formula score(Transportation.State state) {
        if (method().mayTurnHungarian(state)) {
            Formula size = Formulas.brief(Rational.of(hungarian.method().size()));
            return Formula.row(size, Formula.operator("×"), size);
        }
        return state.hungarian().map(hungarian::score).map(this::asTyped).orElseGet(() -> super.score(state));
    }

    @Override
    Optional<List<Rational>> point(Transportation.State state) {
        return state.hungarian().map(hungarian::point).orElseGet(() -> super.point(state));
    }

    @Override
    Optional<List<Rational>> multipliers(Transportation.State state) {
        return state.hungarian().map(hungarian::multipliers).orElseGet(() -> super.multipliers(state));
    }
}
