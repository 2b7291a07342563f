package org.pivotlab.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.Samples;
import org.pivotlab.formula.Formula;
import org.pivotlab.geometry.Polytope;
import org.pivotlab.lp.StandardForm;

class SolidLayoutTest {
    @ParameterizedTest
    @ValueSource(strings = {"max x + y + z; x <= 1; y <= 1; z <= 1", "max x + y + z; 2 x + 3 y + z <= 5"})
    void noVertexLeavesThePageHoweverTheSolidIsTurned(String text) {
        Polytope polytope = new Polytope(new StandardForm(Samples.problem(text)), Set.of());
        List<Formula> names = Stream.of("x", "y", "z").map(Formula::italic).toList();
        Solid solid = new Solid(
                polytope, names, List.of(), Optional.empty(), Optional.empty(), List.of(), List.of(), List.of());
        Drawing.Frame inside = new Drawing.Frame(7, 7, 486, 386);
        for (int turn = 0; turn < 42; turn++) {
            for (int tilt = -10; tilt <= 10; tilt++) {
                Solid.Camera camera = new Solid.Camera(0.15 * turn, 0.15 * tilt, 1);
                SolidLayout layout = new SolidLayout(solid, camera, 500, 400, 15, label -> new Drawing.Spot(9, 16));
                assertThat(polytope.vertices().stream().map(layout::spot))
                        .as("%s", camera)
                        .isNotEmpty()
                        .allMatch(inside::contains);
            }
        }
    }
}
