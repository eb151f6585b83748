package org.disipa.report.document;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.disipa.Internal;
import org.disipa.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * The named values that a template sees. A missing name is an error, because Thymeleaf would silently print nothing.
 */
@Internal
public final class View extends AbstractMap<String, Object> {
    private final Page page;
    private final Map<String, Object> values = new LinkedHashMap<>();

    View(Page page) {
        this.page = page;
    }

    /** Text is escaped and messages are put into words here, so that a template can only print safe markup. */
    public View with(String name, Object value) {
        values.put(name, safe(value));
        return this;
    }

    /** Puts a direction's name before one of the texts, unless the name is empty. */
    public View under(String name, String direction) {
        return with(name, Message.of("word.text", get(name)).under(direction));
    }

    /** Sets figures out in rows, under the name {@code figures}: two narrow ones side by side, a wide one alone. */
    public View figures(List<View> figures) {
        List<List<View>> rows = new ArrayList<>();
        boolean open = false;
        for (View figure : figures) {
            boolean narrow = figure.get("narrow").equals(true);
            if (!(open && narrow)) {
                rows.add(new ArrayList<>());
            }
            rows.get(rows.size() - 1).add(figure);
            open = narrow && !open;
        }
        return with("figures", rows);
    }

    @Override
    public Object get(@Nullable Object name) {
        return Objects.requireNonNull(values.get(name), () -> "The view has no value named " + name);
    }

    @Override
    public Set<Map.Entry<String, Object>> entrySet() {
        return Collections.unmodifiableMap(values).entrySet();
    }

    /** An optional value becomes a list of none or one, for the template to loop over. */
    private Object safe(Object value) {
        if (value instanceof View || value instanceof Boolean) {
            return value;
        }
        if (value instanceof Table table) {
            return table.view();
        }
        if (value instanceof Optional<?> optional) {
            return safe(optional.stream().toList());
        }
        return value instanceof List<?> items ? items.stream().map(this::safe).toList() : page.markup(value);
    }
}
