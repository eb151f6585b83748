package org.disipa.rules;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.text.Message;
import org.disipa.text.Text;

/**
 * The packs that a project names, merged with those that they extend.
 *
 * @param definitions the definitions, in an order in which each uses only those before it
 * @param replaced the rules that a later pack has set aside
 * @param meanings what each value that a pack names stands for
 */
public record RuleBook(
        List<Pack> packs,
        List<Definition> definitions,
        List<Rule> rules,
        List<Rule> replaced,
        Map<Variable, Message> meanings) {
    /** A pack's description of itself. */
    public record Pack(String id, Text title, boolean builtIn, List<Text> notChecked) {}

    /**
     * Gives the wanted variables and all that they rest on. It leaves out the known ones, and whatever only those would
     * need.
     */
    public Set<Variable> requirements(Collection<Variable> wanted, Set<Variable> known) {
        Set<Variable> needed = new LinkedHashSet<>(wanted);
        for (int i = definitions.size() - 1; i >= 0; i--) {
            Definition definition = definitions.get(i);
            if (needed.contains(definition.variable()) && !known.contains(definition.variable())) {
                definition.formula().variables().forEach(needed::add);
            }
        }
        needed.removeAll(known);
        return needed;
    }

    /** Gives the same book with more rules at its end, and with these meanings of its values. */
    @Internal
    public RuleBook with(List<Rule> more, Map<Variable, Message> allMeanings) {
        return new RuleBook(
                packs,
                definitions,
                Stream.concat(rules.stream(), more.stream()).toList(),
                replaced,
                Map.copyOf(allMeanings));
    }
}
