package org.unscramble.jobs.data;

import java.math.BigDecimal;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;

/** A Parquet value as a table in text would have it. A list, such as a board's tiles, is its items. */
final class ParquetCells {
    private ParquetCells() {}

    /** Empty for a null. */
    static String text(Group group, int field) {
        StringJoiner items = new StringJoiner(" ");
        Type type = group.getType().getType(field);
        for (int index = 0; index < group.getFieldRepetitionCount(field); index++) {
            if (type.isPrimitive()) {
                items.add(primitive(group, field, index));
            } else {
                Group inner = group.getGroup(field, index);
                IntStream.range(0, inner.getType().getFieldCount()).forEach(each -> items.add(text(inner, each)));
            }
        }
        return items.toString();
    }

    /** Whether its values mean something as text. Bytes of a fixed length need a logical type that says what they are. */
    static boolean isReadable(Type type, Set<String> unknownTypes) {
        if (unknownTypes.contains(type.getName())) {
            return false;
        } else if (!type.isPrimitive()) {
            return type.asGroupType().getFields().stream().allMatch(field -> isReadable(field, unknownTypes));
        }
        return type.getLogicalTypeAnnotation() != null
                || !Set.of(PrimitiveType.PrimitiveTypeName.FIXED_LEN_BYTE_ARRAY, PrimitiveType.PrimitiveTypeName.INT96)
                        .contains(type.asPrimitiveType().getPrimitiveTypeName());
    }

    /** Parquet's own stringifier knows decimals, unsigned numbers, dates and UUIDs. */
    private static String primitive(Group group, int field, int index) {
        PrimitiveType type = group.getType().getType(field).asPrimitiveType();
        boolean isDecimal =
                type.getLogicalTypeAnnotation() instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
        String text = type.getLogicalTypeAnnotation() == null
                ? group.getValueToString(field, index)
                : switch (type.getPrimitiveTypeName()) {
                    case INT32 -> type.stringifier().stringify(group.getInteger(field, index));
                    case INT64 -> type.stringifier().stringify(group.getLong(field, index));
                    default -> type.stringifier().stringify(group.getBinary(field, index));
                };
        // pandas keeps whole numbers as floats where some are missing.
        boolean isFloat = Set.of(PrimitiveType.PrimitiveTypeName.FLOAT, PrimitiveType.PrimitiveTypeName.DOUBLE)
                .contains(type.getPrimitiveTypeName());
        return isDecimal || (isFloat && text.matches("-?[0-9].*"))
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }
}
