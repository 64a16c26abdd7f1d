package org.unscramble.learning.storage;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;

/** The files that a test set's path stands for: itself, those of a folder, or those that a glob matches. */
public final class Parts {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");
    private static final Pattern KEY_AND_VALUE = Pattern.compile("([^/=]+)=([^/]*)/");
    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");
    private static final int MOST_LEVELS = 16;

    /** Folders whose files are not the rows of the table, by the name that gives them away. */
    private static final Map<String, String> NOT_PLAIN = Map.of(
            "_temporary", "Spark has not finished writing it",
            "_delta_log", "it is a Delta table, whose files also hold deleted rows; write it as plain Parquet");

    private Parts() {}

    /** In the order of their names. */
    public static List<Location> of(Location path) {
        boolean isGlob = WILDCARD.matcher(path.toString()).find() && !path.exists();
        if (!isGlob && !path.isFolder()) {
            return List.of(path);
        }
        List<Location> parts = (isGlob ? matches(path) : Stream.of(path))
                .flatMap(found -> filesIn(found, 0))
                .toList();
        if (parts.isEmpty()) {
            throw new InvalidInputException("cannot read " + path + ": "
                    + (isGlob
                            ? "there is no such file, and none matches it as a glob"
                            : "it is a folder without files"));
        }
        return parts;
    }

    /** A part's path below the test set's folder, or below the last folder of a glob that has no wildcard. Empty for a file by itself. */
    public static String nameWithin(Location path, Location part) {
        String whole = path.toString();
        if (whole.equals(part.toString())) {
            return "";
        }
        Matcher wildcard = WILDCARD.matcher(whole);
        String root = part.toString().startsWith(whole) || !wildcard.find()
                ? whole
                : whole.substring(0, whole.lastIndexOf('/', wildcard.start()) + 1);
        return part.toString().substring(root.length()).replaceFirst("^\\.?/+", "");
    }

    /** The columns that Spark keeps in the names of a part's folders, such as optimal=20, and not in the part. */
    static Map<String, String> columnsIn(String name) {
        Map<String, String> columns = new TreeMap<>();
        KEY_AND_VALUE
                .matcher(name)
                .results()
                .forEach(folder -> columns.put(
                        unescaped(folder.group(1)),
                        folder.group(2).equals("__HIVE_DEFAULT_PARTITION__") ? "" : unescaped(folder.group(2))));
        return columns;
    }

    private static String unescaped(String name) {
        return ESCAPE.matcher(name)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private static Stream<Location> filesIn(Location place, int level) {
        if (!place.isFolder()) {
            return Stream.of(place);
        }
        if (level == MOST_LEVELS) {
            throw new InvalidInputException(
                    "cannot read " + place + ": its folders are nested too deeply, or form a loop");
        }
        List<Location> children = place.list();
        for (Location child : children) {
            if (NOT_PLAIN.containsKey(child.name())) {
                throw new InvalidInputException("cannot read " + place + ": " + NOT_PLAIN.get(child.name()));
            }
        }
        return children.stream().filter(Parts::isData).flatMap(child -> filesIn(child, level + 1));
    }

    /** As in Spark, which leaves _SUCCESS and .crc files beside its parts. */
    private static boolean isData(Location file) {
        return !file.name().startsWith("_") && !file.name().startsWith(".");
    }

    private static Stream<Location> matches(Location glob) {
        String text = glob.toString().replaceFirst("/+$", "");
        if (!WILDCARD.matcher(text).find()) {
            return Stream.of(glob);
        }
        int slash = text.lastIndexOf('/');
        PathMatcher name;
        try {
            name = FileSystems.getDefault().getPathMatcher("glob:" + text.substring(slash + 1));
        } catch (PatternSyntaxException e) {
            throw new InvalidInputException(
                    "cannot read " + glob + ": there is no such file, and it is no valid glob", e);
        }
        return matches(glob.elsewhere(slash < 0 ? "." : text.substring(0, slash + 1)))
                .flatMap(folder -> folder.list().stream())
                .filter(file -> isData(file) && name.matches(Path.of(file.name())));
    }
}
