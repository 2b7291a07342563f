package org.pivotlab.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pivotlab.format.InputException;

class RosterTest {
    private static List<String> read(String text) throws InputException {
        return Roster.read(text).students().stream()
                .map(student -> student.name() + "#" + student.number())
                .toList();
    }

    @Test
    void readsPlainLists() throws InputException {
        assertThat(read("Student A\r\n\r\n  Étudiante  B \n学生丙\nStudent A\nStudent 12"))
                .containsExactly("Student A#", "Étudiante B#", "学生丙#", "Student A#", "Student 12#");
        assertThat(read("Student, A\nFamily B, Given\nGiven Family, Jr.\nStudent D"))
                .containsExactly("A Student#", "Given Family B#", "Given Family, Jr.#", "Student D#");
        assertThat(read("Name\nFamily, Given\n")).containsExactly("Given Family#");
        assertThat(read("1. Student A (20261)\n2. s20262 Student B <b@example.org>"))
                .containsExactly("Student A#20261", "Student B#s20262");
    }

    @Test
    void readsTablesWithoutHeadings() throws InputException {
        assertThat(read("1;00417;Family, Given\n2;00418;Student B\n"))
                .containsExactly("Given Family#00417", "Student B#00418");
        assertThat(read("Given\tFamily\tg@example.org\t417")).containsExactly("Given Family#417");
        assertThat(read("\"Family, Given\",417,Group one\n")).containsExactly("Given Family#417");
    }

    @Test
    void readsMoodleInBothLanguages() throws InputException {
        assertThat(read("\uFEFF\"First name\",\"Last name\",\"ID number\",\"Email address\"\nGiven,Family,07,g@x.org"))
                .containsExactly("Given Family#07");
        assertThat(read("sep=;\nGroupe 2;;\n;;\nNom;Prénom;Numéro d’identification\nFamille;Élève;12\n"))
                .containsExactly("Élève Famille#12");
        assertThat(read("Identifier,\"Full name\",Status\n\"Participant 9\",\"Student A\",Submitted"))
                .containsExactly("Student A#");
    }

    @Test
    void readsCanvasWithoutItsExtraRows() throws InputException {
        String gradebook =
                """
                Student,ID,SIS User ID,Section,Quiz (4)
                ,,,,Manual Posting
                "    Points Possible",,,,10
                "Family, Given",51,%1$s,One,
                "Family, Given",51,%1$s,Two,
                "Student, Test",99,,One,
                """;
        assertThat(read(gradebook.formatted("2026001"))).containsExactly("Given Family#2026001");
        assertThat(read(gradebook.formatted(""))).containsExactly("Given Family#51");
    }

    @Test
    void undoesWhatSpreadsheetsAndTypistsDo() throws InputException {
        assertThat(read("Name;ID\nStudent A;20 261\nStudent B;20262.0\nStudent C;'007\nTotal;3"))
                .containsExactly("Student A#20261", "Student B#20262", "Student C#007");
        assertThat(read("Name,ID\nFamily, Given,12\nStudent B,13")).containsExactly("Given Family#12", "Student B#13");
        assertThat(read("Student A\tGroup one\nStudent B\tGroup two")).containsExactly("Student A#", "Student B#");
        assertThatThrownBy(() -> read("Name,ID\nStudent A,2.02612E+11")).hasMessageContaining("digits may be lost");
    }

    @Test
    void namesTheLineAtFault() {
        assertThatThrownBy(() -> read("Name,ID\nStudent A,1\n,2\n"))
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.place().line()).isEqualTo(3))
                .hasMessageContaining("no name");
        assertThatThrownBy(() -> read("Name,ID\n")).hasMessageContaining("names no student");
        assertThatThrownBy(() -> read("Student A\n\"Student B\n")).hasMessageContaining("quot");
        assertThatThrownBy(() -> read("Student A\n".repeat(6000))).hasMessageContaining("at most");
    }
}
