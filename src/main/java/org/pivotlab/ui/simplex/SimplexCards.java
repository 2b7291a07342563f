package org.pivotlab.ui.simplex;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.lesson.HelpLevel;
import org.pivotlab.task.ViewId;
import org.pivotlab.ui.bench.Bench;
import org.pivotlab.ui.bench.Runner;
import org.pivotlab.ui.bench.Steps;
import org.pivotlab.ui.draw.SentenceView;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Cover;
import org.pivotlab.ui.kit.Panes;
import org.pivotlab.ui.kit.ViewContext;

/** The views of one problem: the usual ones, or those of a tool. */
public final class SimplexCards {
    public final SimplexModel model;

    final DictionaryCard dictionary;
    public final RegionCard region;
    private final ViewContext context;
    private final Bench.Host host;
    private final Tool.Factory factory;
    private final Map<ViewId, Card> cards;
    private final Map<ViewId, Tool> tools = new EnumMap<>(ViewId.class);

    private final Optional<List<Panes.Slot>> interpretation;
    private List<Boolean> arrangedFor = List.of();
    private Optional<Tool> open = Optional.empty();

    SimplexCards(
            ViewContext context,
            SimplexModel model,
            Tool.Factory factory,
            Bench.Host host,
            Optional<List<Panes.Slot>> interpretation) {
        this.interpretation = interpretation;
        this.host = host;
        this.factory = factory;
        this.context = context;
        this.model = model;

        Function<ViewId, Cover> covers =
                view -> new Cover("cover", host.uncover().map(action -> () -> action.accept(view)));
        region = new RegionCard(context, model);
        dictionary = new DictionaryCard(context, model, covers.apply(ViewId.DUAL), region::showRaised);
        cards = Map.of(
                ViewId.DICTIONARY,
                dictionary,
                ViewId.HISTORY,
                new HistoryCard(context, model, host.restart()),
                ViewId.CERTIFICATE,
                new CertificateCard(context, model),
                ViewId.DUALITY,
                new DualityCard(context, model),
                ViewId.REGION,
                region);
        // The student's own sum gives nothing away.
        Runnable cover = () -> cards.forEach((view, card) -> card.cover(
                model.isCovered(view)
                        && !(view == ViewId.CERTIFICATE && model.typedSum.get().isPresent()),
                () -> covers.apply(view)));
        Controls.follow(model.covered(), covered -> cover.run());
        model.typedSum.addListener((unused, before, now) -> cover.run());
    }

    public Runner runner() {
        return host.runner();
    }

    Steps steps() {
        return open.flatMap(Tool::steps).orElse(model);
    }

    /** A tool's cards have changed. This may be asked while they are being arranged, so it waits its turn. */
    public void rearrange() {
        Platform.runLater(
                () -> open.filter(Tool::isOpen).ifPresent(tool -> host.arrange().run()));
    }

    Optional<Tool> tool() {
        return open;
    }

    public void focus() {
        open.flatMap(Tool::focusOwner).ifPresentOrElse(Node::requestFocus, () -> {
            if (!model.settings.leavesOut(ViewId.DICTIONARY)) {
                dictionary.focusGrid();
            }
        });
    }

    /** The views that an open task covers, and that a tool would show. */
    private List<ViewId> secretsOf(ViewId tool) {
        return Stream.concat(Stream.of(tool), tool.reveals().stream())
                .filter(model::isCovered)
                .toList();
    }

    /** Why the tool that is asked for cannot be shown, if it cannot. */
    Optional<Sentence> obstacle() {
        return model.settings.tool.get().flatMap(tool -> tool.obstacle(model.exercise.problem())
                .or(() -> {
                    if (model.settings.leavesOut(tool)) {
                        return Optional.of(Sentence.say("window.tools.left-out"));
                    }
                    return secretsOf(tool).isEmpty() && (model.mayStep() || !tool.solves())
                            ? Optional.empty()
                            : Optional.of(Sentence.say("window.cover"));
                }));
    }

    /** Opens the tool that is asked for, and closes any other. */
    List<Panes.Column> columns(boolean presenting) {
        host.runner().pause();
        arrangedFor = purpose();
        Optional<ViewId> asked = model.settings.tool.get();
        Optional<Tool> wanted = asked.filter(tool -> obstacle().isEmpty())
                .map(tool -> tools.computeIfAbsent(tool, view -> factory.make(view, context, this)));
        if (!wanted.equals(open)) {
            open.ifPresent(Tool::close);
            open = wanted;
            open.ifPresent(Tool::open);
        }
        List<Panes.Column> columns = open.map(Tool::columns).orElseGet(() -> asked.map(
                        tool -> List.of(pivoting(), column(31.5, Stream.of(new Panes.Slot(refusal(tool), 10, 1)))))
                .orElseGet(() -> usual(presenting)));
        return columns.stream().filter(column -> !column.slots().isEmpty()).toList();
    }

    private Card refusal(ViewId tool) {
        Card card = Tool.card(tool, model);
        VBox words = Controls.styled(
                new VBox(SentenceView.of(context, 1, Tone.MUTED, obstacle().orElseThrow())), "cover");
        host.uncover()
                .filter(action -> tool.obstacle(model.exercise.problem()).isEmpty()
                        && !secretsOf(tool).isEmpty())
                .ifPresent(action -> words.getChildren()
                        .add(Controls.styled(
                                Controls.button("uncover", () -> secretsOf(tool).forEach(action)),
                                Styles.FLAT,
                                Styles.ACCENT,
                                "link")));
        card.addBody(words);
        return card;
    }

    /** By hand, two tableaux need the whole height, and the certificate would tell how it ends. */
    private boolean isForWriting() {
        return model.states.snapshot().get().isEmpty()
                ? model.settings.help.get() == HelpLevel.BY_HAND
                : model.hand.isUndecided();
    }

    private boolean isForWorking() {
        return model.settings.working.get() || model.walkthrough.isOpen();
    }

    /** What the usual views' sizes depend on. */
    List<Boolean> purpose() {
        return List.of(isForWriting(), isForWorking());
    }

    boolean hasChangedPurpose() {
        return !arrangedFor.equals(purpose());
    }

    /** At a projector, the short history and the tall duality table trade places, to leave the plot more room. */
    private List<Panes.Column> usual(boolean presenting) {
        if (model.settings.leavesOut(ViewId.DICTIONARY)) {
            return List.of(column(
                    48,
                    slot(ViewId.REGION, 22, 1),
                    slot(ViewId.CERTIFICATE, 13, 0.6),
                    slot(ViewId.DUALITY, 11.6, 0.15),
                    slot(ViewId.HISTORY, 7.7, 0)));
        }
        if (isForWriting() && interpretation.isEmpty()) {
            return List.of(
                    column(51, slot(ViewId.DICTIONARY, presenting ? 33 : 43.4, 1)),
                    column(19.5, slot(ViewId.REGION, 19.5, 1), slot(ViewId.HISTORY, 10.4, 0.2)));
        }
        // The working needs the room that the history's branches would have.
        boolean working = isForWorking();
        Stream<Panes.Slot> steps = slot(ViewId.HISTORY, presenting ? 7 : working ? 7.7 : 10.4, working ? 0 : 0.2);
        if (interpretation.isPresent()) {
            // A subject's program has a column for each of its parts, and so is wide.
            return List.of(
                    column(41, slot(ViewId.DICTIONARY, presenting ? 26 : 33, 1), slot(ViewId.HISTORY, 7.7, 0)),
                    new Panes.Column(29.5, interpretation.get()));
        }
        Stream<Panes.Slot> outcomes = slot(ViewId.DUALITY, 11.6, 0.15);
        return List.of(
                column(
                        working ? 42 : 39,
                        slot(ViewId.DICTIONARY, presenting ? 26 : working ? 35.7 : 33, 1),
                        presenting ? (working ? Stream.empty() : outcomes) : steps),
                column(
                        working ? 28.5 : 31.5,
                        slot(ViewId.REGION, presenting ? 18 : 19.5, 1),
                        slot(ViewId.CERTIFICATE, 13, 0.2),
                        presenting ? steps : outcomes));
    }

    /** The dictionary above the history. */
    public Panes.Column pivoting() {
        return column(
                isForWriting() ? 44 : 37,
                slot(ViewId.DICTIONARY, 28, 1),
                slot(ViewId.HISTORY, 8, isForWriting() || isForWorking() ? 0 : 0.2));
    }

    @SafeVarargs
    public static Panes.Column column(double width, Stream<Panes.Slot>... parts) {
        List<Panes.Slot> slots = new ArrayList<>();
        for (Stream<Panes.Slot> part : parts) {
            part.forEach(slots::add);
        }
        return new Panes.Column(width, slots);
    }

    /** Nothing if the lesson leaves the view out. */
    public Stream<Panes.Slot> slot(ViewId view, double height, double greed) {
        return Stream.ofNullable(cards.get(view))
                .filter(card -> !model.settings.leavesOut(view))
                .map(card -> new Panes.Slot(card, height, greed));
    }

    /** Stops the run and any pivot under way. */
    void halt() {
        model.states.cancel();
    }

    void close() {
        halt();
        region.close();
        dictionary.close();
        open.ifPresent(Tool::close);
    }
}
