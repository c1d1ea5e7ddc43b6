package teplo.gateway.messaging;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.producer.Partitioner;
import org.apache.kafka.common.Cluster;

/**
 * Deals the tasks of one wave over the partitions in turn, where a hash of their ids would often give one replica most of
 * them. A task's id ends in a slash and its place in the wave. Equal keys still meet in one partition.
 */
public final class Spread implements Partitioner {
    private static final Pattern PLACED = Pattern.compile("(.*)/(\\d{1,9})");

    @Override
    public int partition(String topic, Object key, byte[] keyBytes, Object value, byte[] valueBytes, Cluster cluster) {
        return partition(String.valueOf(key), cluster.partitionsForTopic(topic).size());
    }

    static int partition(String key, int partitions) {
        Matcher task = PLACED.matcher(key);
        return task.matches()
                ? Math.floorMod(task.group(1).hashCode() + Long.parseLong(task.group(2)), partitions)
                : Math.floorMod(key.hashCode(), partitions);
    }

    @Override
    public void configure(Map<String, ?> settings) {
        // It has no settings.
    }

    @Override
    public void close() {
        // It holds nothing.
    }
}
