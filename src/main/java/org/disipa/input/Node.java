package org.disipa.input;

import java.util.List;
import java.util.Optional;

/** A YAML value and its line. Scalars stay text, so that YAML's own guesses (010 as 8, no as false) never apply. */
sealed interface Node {
    int line();

    /** How many values it holds once its aliases are spelt out. */
    long size();

    /** Nothing, or {@code null}. */
    record Empty(int line) implements Node {
        @Override
        public long size() {
            return 1;
        }
    }

    record Scalar(int line, String text) implements Node {
        @Override
        public long size() {
            return 1;
        }
    }

    record Sequence(int line, List<Node> items, long size) implements Node {}

    /** Its pairs as written, repeated keys included. */
    record Mapping(int line, List<Pair> pairs, long size) implements Node {
        Optional<Pair> find(String key) {
            return pairs.stream().filter(pair -> pair.key().equals(key)).findFirst();
        }
    }

    record Pair(int line, String key, Node value) {}
}
