package org.disipa.report;

import java.util.Locale;
import java.util.Map;
import org.disipa.text.Message;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.messageresolver.AbstractMessageResolver;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** Fills the Thymeleaf templates of templates/. */
final class Templates {
    private Templates() {}

    /** The template sees the view as {@code r}, and the words of the page's language as messages. */
    static String fill(String template, View view, Page page) {
        ClassLoaderTemplateResolver resolver = new ClassLoaderTemplateResolver(Templates.class.getClassLoader());
        resolver.setPrefix("templates/");
        resolver.setCharacterEncoding("UTF-8");
        TemplateEngine engine = new TemplateEngine();
        engine.setTemplateResolver(resolver);
        engine.setMessageResolver(new AbstractMessageResolver() {
            @Override
            public String resolveMessage(ITemplateContext context, Class<?> origin, String key, Object[] arguments) {
                return page.markup(Message.of(key, arguments)).html();
            }

            @Override
            public String createAbsentMessageRepresentation(
                    ITemplateContext context, Class<?> origin, String key, Object[] arguments) {
                throw new IllegalStateException("No message for " + key);
            }
        });
        return engine.process(template, new Context(Locale.ROOT, Map.of("r", view)));
    }
}
