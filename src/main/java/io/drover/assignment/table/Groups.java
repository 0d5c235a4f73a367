package io.drover.assignment.table;

import java.util.Arrays;

/** Numbers grouped by a key, in their first order within each group. */
public final class Groups {
    private final int[] starts;
    private final int[] members;

    /** Puts number i into group {@code keys[i]} of each array of keys. A key outside the groups is ignored. */
    Groups(int count, int[]... keyArrays) {
        starts = new int[count + 1];
        for (int[] keys : keyArrays) {
            for (int key : keys) {
                if (key >= 0 && key < count) {
                    starts[key + 1]++;
                }
            }
        }
        for (int group = 0; group < count; group++) {
            starts[group + 1] += starts[group];
        }
        members = new int[starts[count]];
        int[] next = starts.clone();
        for (int[] keys : keyArrays) {
            for (int number = 0; number < keys.length; number++) {
                if (keys[number] >= 0 && keys[number] < count) {
                    members[next[keys[number]]++] = number;
                }
            }
        }
    }

    /** The tuples that hold each item. */
    public static Groups tuplesByItem(TupleTable table) {
        int[][] columns = new int[table.dimensions()][];
        Arrays.setAll(columns, table::column);
        return new Groups(table.itemCount(), columns);
    }

    public int size(int group) {
        return starts[group + 1] - starts[group];
    }

    public int member(int group, int rank) {
        return members[starts[group] + rank];
    }

    public int[] members(int group) {
        return Arrays.copyOfRange(members, starts[group], starts[group + 1]);
    }
}
