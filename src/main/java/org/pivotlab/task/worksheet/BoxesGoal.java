package org.pivotlab.task.worksheet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pivotlab.formula.Sentence;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.task.AttemptSnapshot;
import org.pivotlab.task.Blank;
import org.pivotlab.task.Demonstration;
import org.pivotlab.task.PartialGoal;
import org.pivotlab.task.Verdict;
import org.pivotlab.task.hand.NumberBox;

/** A goal whose blanks are some boxes of a worksheet, with the same named slips. Each box is a part. */
public interface BoxesGoal extends PartialGoal, WorkedGoal {
    List<NumberBox> boxes();

    @Override
    default List<Blank> blanks() {
        return boxes().stream().map(box -> Blank.number(box.id(), box.label())).toList();
    }

    @Override
    default Verdict check(AttemptSnapshot snapshot, Map<String, String> answer) {
        for (NumberBox box : boxes()) {
            String text = answer.getOrDefault(box.id(), "");
            Sentence slip = box.slip(text).orElse(null);
            if (slip != null) {
                return new Verdict(
                        box.canRead(text) ? Verdict.Status.WRONG : Verdict.Status.UNREADABLE,
                        Sentence.say("hand.slip", box.name(), slip));
            }
        }
        return Verdict.DONE;
    }

    @Override
    default Parts parts(AttemptSnapshot snapshot, Map<String, String> answer) {
        List<NumberBox> right = boxes().stream()
                .filter(box -> box.slip(answer.getOrDefault(box.id(), "")).isEmpty())
                .toList();
        return new Parts(right.size(), boxes().size());
    }

    @Override
    default Optional<Demonstration> demonstrate() {
        return Optional.of(
                Demonstration.byAnswer(boxes().stream().collect(Collectors.toMap(NumberBox::id, NumberBox::answer))));
    }
}
