package org.pivotlab.ui.bench;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pivotlab.explain.Remark;
import org.pivotlab.ui.draw.RemarkView;
import org.pivotlab.ui.kit.Backdrop;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.util.Lists;

/** The coach's words and buttons. Its height is fixed, so that what is above it does not move under the pointer. */
public class CoachBox extends VBox {
    private final List<RemarkView> lines = new ArrayList<>();
    private final VBox remarks = Controls.styled(new VBox(), "remarks");
    private final FlowPane buttons = Controls.styled(new FlowPane(), "offers");
    private final ViewContext context;
    private List<Offer> offers = List.of();

    public CoachBox(ViewContext context) {
        this.context = context;
        setId("coach");
        ScrollPane scroll = Controls.scrolling(remarks);
        scroll.setPrefHeight(0);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        buttons.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(scroll, buttons);
        Backdrop.behind(this);
    }

    public final void show(List<Remark> said, List<Offer> offered, Runnable afterOffer) {
        while (lines.size() < said.size()) {
            lines.add(new RemarkView(context, 1));
            remarks.getChildren().add(lines.get(lines.size() - 1));
        }
        for (int i = 0; i < lines.size(); i++) {
            Controls.showIf(lines.get(i), i < said.size());
            if (i < said.size()) {
                lines.get(i).show(said.get(i));
            }
        }
        boolean same = names(offers).equals(names(offered));
        offers = offered;
        if (!same) {
            buttons.getChildren()
                    .setAll(Lists.tabulate(
                            offers.size(),
                            i -> offers.get(i).options().isEmpty() ? button(i, afterOffer) : menu(i, afterOffer)));
        }
        Controls.showIf(buttons, !offers.isEmpty());
    }

    private static List<String> names(List<Offer> offers) {
        return offers.stream()
                .map(offer -> offer.name()
                        + offer.main()
                        + offer.options().stream().map(Offer.Option::text).toList())
                .toList();
    }

    private Node menu(int position, Runnable afterOffer) {
        MenuButton menu = Controls.named(new MenuButton(), offers.get(position).name());
        for (int i = 0; i < offers.get(position).options().size(); i++) {
            int option = i;
            MenuItem item = new MenuItem(offers.get(position).options().get(i).text());
            item.setId(offers.get(position).options().get(i).id());
            item.setMnemonicParsing(false);
            item.setOnAction(event -> {
                offers.get(position).options().get(option).action().run();
                afterOffer.run();
            });
            menu.getItems().add(item);
        }
        return menu;
    }

    private Node button(int position, Runnable afterOffer) {
        Button button = Controls.button(offers.get(position).name(), () -> {
            offers.get(position).action().run();
            afterOffer.run();
        });
        if (offers.get(position).main()) {
            button.getStyleClass().add(Styles.ACCENT);
        }
        return button;
    }

    /** What Enter does when no row is chosen. */
    public final void takeMainOffer() {
        offers.stream().filter(Offer::main).findFirst().ifPresent(offer -> offer.action()
                .run());
    }
}
