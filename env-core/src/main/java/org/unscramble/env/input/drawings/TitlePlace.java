package org.unscramble.env.input.drawings;

import java.util.List;
import java.util.Optional;

/** Where a file keeps the titles of its drawings. A title between two could be of either, so the whole sample decides. */
enum TitlePlace {
    NOWHERE(""),
    ABOVE(", with titles above them"),
    /** Above, and after the drawing before without a blank line between. */
    FAR_ABOVE(", with titles above them"),
    BELOW(", with titles below them"),
    /** As in a .sok file: a "Title:" line below a level, or else any title above it. */
    KEY_BELOW(", with titles below them");

    final String description;

    TitlePlace(String description) {
        this.description = description;
    }

    /** {@code gaps} has one more than there are drawings. {@code whole} says whether the sample is the whole file. */
    static TitlePlace of(List<Gap> gaps, boolean whole) {
        List<Gap.Title> above = gaps.stream()
                .limit(gaps.size() - 1L)
                .flatMap(gap -> gap.last().stream())
                .toList();
        List<Gap.Title> below =
                gaps.stream().skip(1).flatMap(gap -> gap.first().stream()).toList();
        Optional<Gap.Title> opening = gaps.get(0).last();
        boolean keyOpens =
                opening.filter(title -> title.isKey() && title.touchesNext()).isPresent();
        if (!keyOpens && below.stream().anyMatch(title -> title.isKey() && title.touchesPrevious())) {
            return KEY_BELOW;
        }
        if (below.isEmpty()) {
            // A lone title, apart from the first of several drawings, is the file's.
            return opening.filter(title -> title.touchesNext() || gaps.size() == 2)
                            .isPresent()
                    ? ABOVE
                    : NOWHERE;
        }
        long ownAbove = above.stream().filter(title -> !title.touchesPrevious()).count();
        long ownBelow = below.stream()
                .filter(title -> title.touchesPrevious() && !title.touchesNext())
                .count();
        boolean closes = !whole || gaps.get(gaps.size() - 1).first().isPresent();
        boolean opensASeries =
                opening.filter(title -> isSeries(title, below.get(0))).isPresent();
        boolean opensTheFile = gaps.size() == 2
                && opening.filter(title -> !title.touchesNext() && !title.text().matches(".*[0-9].*"))
                        .isPresent();
        if (ownBelow > ownAbove - (opensTheFile ? 1 : 0)) {
            return opening.isPresent() && (opensASeries || (!closes && above.size() == gaps.size() - 1))
                    ? FAR_ABOVE
                    : BELOW;
        }
        boolean leansDown = above.stream().anyMatch(title -> title.touchesNext() && !title.touchesPrevious());
        return opening.isEmpty() && closes && !leansDown ? BELOW : ABOVE;
    }

    /** The title of the drawing that stands between these gaps. */
    Optional<String> title(Gap before, Gap after) {
        Optional<Gap.Title> above =
                before.last().filter(title -> this == FAR_ABOVE || title.touchesNext() || !title.touchesPrevious());
        Optional<Gap.Title> chosen =
                switch (this) {
                    case NOWHERE -> above.filter(Gap.Title::touchesNext);
                    case ABOVE, FAR_ABOVE -> above;
                    case BELOW -> after.first().filter(title -> title.touchesPrevious() || !title.touchesNext());
                    case KEY_BELOW ->
                        after.first()
                                .filter(title -> title.isKey() && title.touchesPrevious())
                                .or(() -> above.filter(title -> !title.isKey()));
                };
        return chosen.map(Gap.Title::text);
    }

    /** Whether they differ only in their numbers, as "Level 1" and "Level 2" do. */
    private static boolean isSeries(Gap.Title one, Gap.Title next) {
        return one.text().replaceAll("[0-9]+", "0").equals(next.text().replaceAll("[0-9]+", "0"));
    }
}
