package org.unscramble.jobs.train.engines;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/** Brings neighbouring partitions together in a fixed order, whichever executors hold them and whichever ends first. */
public final class Gathering {
    private Gathering() {}

    /** For one value in each partition: partition p of the result holds those of partitions p · size and on. */
    public static <T> JavaRDD<List<T>> inGroups(JavaRDD<T> values, int size) {
        JavaRDD<Tuple2<Integer, T>> numbered = values.mapPartitionsWithIndex(
                (index, one) -> List.of(new Tuple2<>(index, one.next())).iterator(), false);
        return JavaPairRDD.fromJavaRDD(numbered)
                .partitionBy(new Neighbours((values.getNumPartitions() + size - 1) / size, size))
                .mapPartitions(group -> {
                    Map<Integer, T> ordered = new TreeMap<>();
                    group.forEachRemaining(value -> ordered.put(value._1(), value._2()));
                    return List.<List<T>>of(new ArrayList<>(ordered.values())).iterator();
                });
    }

    private static final class Neighbours extends Partitioner {
        private final int groups;
        private final int size;

        Neighbours(int groups, int size) {
            this.groups = groups;
            this.size = size;
        }

        @Override
        public int numPartitions() {
            return groups;
        }

        @Override
        public int getPartition(Object index) {
            return (Integer) index / size;
        }
    }
}
