package org.unscramble.env.permutation.notation;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What cubers call several layers of one axis that turn together. */
public final class LayerNames {
    private LayerNames() {}

    /** Such as 2-3Rw and 2-3r, for the layers from the face inwards. */
    public static <T> Map<String, List<T>> ofRanges(String face, List<T> layers) {
        Map<String, List<T>> names = new HashMap<>();
        for (int first = 1; first <= layers.size(); first++) {
            for (int last = first; last <= layers.size(); last++) {
                List<T> range = List.copyOf(layers.subList(first - 1, last));
                names.put(first + "-" + last + face + "w", range);
                names.put(first + "-" + last + face.toLowerCase(Locale.ROOT), range);
            }
        }
        return names;
    }
}
