package dev.galley.site.theme.mdbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.jknack.handlebars.Context;
import com.github.jknack.handlebars.Handlebars;
import com.github.jknack.handlebars.Helper;
import com.github.jknack.handlebars.Options;
import com.github.jknack.handlebars.TagType;
import com.github.jknack.handlebars.helper.DefaultHelperRegistry;
import com.github.jknack.handlebars.helper.EachHelper;
import com.github.jknack.handlebars.helper.IfHelper;
import com.github.jknack.handlebars.helper.UnlessHelper;
import com.github.jknack.handlebars.helper.WithHelper;
import dev.galley.support.Html;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The helpers of mdBook and of handlebars-rust, which mdBook uses. The Java library's other helpers are hidden, because
 * some of them read the class path or run JavaScript.
 */
final class HandlebarsHelpers extends DefaultHelperRegistry {
    private final Map<String, Helper<Object>> helpers = new HashMap<>();

    HandlebarsHelpers() {
        helpers.put("if", IfHelper.INSTANCE);
        helpers.put("unless", UnlessHelper.INSTANCE);
        helpers.put("each", EachHelper.INSTANCE);
        helpers.put("with", WithHelper.INSTANCE);
        helpers.put("raw", (value, options) -> options.fn());
        helpers.put("log", (value, options) -> "");
        helpers.put("len", (value, options) -> length(value));
        helpers.put("lookup", (value, options) -> lookUp(value, options.param(0, "")));
        helpers.put(HandlebarsDialect.LIST_HELPER, (placeholder, options) -> Arrays.asList(options.params));
        helpers.put(HandlebarsDialect.CHARACTER_HELPER, (code, options) -> Character.toString((Integer) code));
        addCondition("eq", 2, values -> Objects.equals(values.get(0), values.get(1)));
        addCondition("ne", 2, values -> !Objects.equals(values.get(0), values.get(1)));
        addCondition("not", 1, values -> Handlebars.Utils.isEmpty(values.get(0)));
        addCondition("and", 1, values -> values.stream().noneMatch(Handlebars.Utils::isEmpty));
        addCondition("or", 1, values -> !values.stream().allMatch(Handlebars.Utils::isEmpty));
        addComparison("gt", order -> order > 0);
        addComparison("gte", order -> order >= 0);
        addComparison("lt", order -> order < 0);
        addComparison("lte", order -> order <= 0);
        helpers.put("resource", HandlebarsHelpers::resource);
        helpers.put("fa", HandlebarsHelpers::icon);
        helpers.put("theme_option", HandlebarsHelpers::themeOption);
        // As in mdBook, an unknown helper is a fault only if it is reached.
        helpers.put(HELPER_MISSING, (value, options) -> {
            if (options.<Integer>data(Context.PARAM_SIZE) > 0) {
                throw new IllegalArgumentException("there is no helper named " + options.helperName);
            }
            return options.tagType == TagType.SECTION ? options.inverse() : null;
        });
    }

    @Override
    @SuppressWarnings("unchecked") // Every helper here takes any value.
    public <C> @Nullable Helper<C> helper(String name) {
        return (Helper<C>) helpers.get(name);
    }

    /** A condition gives a truth value, or chooses a branch if it is written as a block. */
    private void addCondition(String name, int arity, Predicate<List<@Nullable Object>> condition) {
        helpers.put(name, (first, options) -> {
            List<@Nullable Object> values = new ArrayList<>(Arrays.asList(options.params));
            values.add(0, first);
            if (values.size() < arity) {
                throw new IllegalArgumentException(name + " needs " + arity + " values");
            }
            boolean holds = condition.test(values);
            if (options.tagType != TagType.SECTION) {
                return holds;
            }
            return holds ? options.fn() : options.inverse();
        });
    }

    private void addComparison(String name, IntPredicate accepts) {
        addCondition(name, 2, values -> {
            Integer order = compare(values.get(0), values.get(1));
            return order != null && accepts.test(order);
        });
    }

    /** Null if the values have no order. A number can be compared with a text that holds a number. */
    private static @Nullable Integer compare(@Nullable Object left, @Nullable Object right) {
        if (left instanceof String a && right instanceof String b) {
            return a.compareTo(b);
        } else if (left instanceof Boolean a && right instanceof Boolean b) {
            return a.compareTo(b);
        }
        try {
            return Double.valueOf(String.valueOf(left)).compareTo(Double.valueOf(String.valueOf(right)));
        } catch (NumberFormatException e) {
            return null;
        }
    }

    private static int length(@Nullable Object value) {
        if (value instanceof String text) {
            return text.getBytes(UTF_8).length;
        } else if (value instanceof Map<?, ?> map) {
            return map.size();
        }
        return value instanceof List<?> list ? list.size() : 0;
    }

    private static @Nullable Object lookUp(@Nullable Object value, Object key) {
        if (value instanceof List<?> list && key instanceof Integer index) {
            return index >= 0 && index < list.size() ? list.get(index) : null;
        }
        return value instanceof Map<?, ?> map ? map.get(key) : null;
    }

    private static Object resource(@Nullable Object name, Options options) {
        return new Handlebars.SafeString(rootVariable("path_to_root", options) + Html.escape(text(name, options)));
    }

    private static Object icon(@Nullable Object style, Options options) {
        String svg = ThemePartials.icon(text(style, options), text(options.param(0, null), options))
                .orElse("");
        String id = options.params.length > 1 ? " id=\"" + Html.escape(text(options.params[1], options)) + "\"" : "";
        return new Handlebars.SafeString("<span class=\"fa-svg\"" + id + ">" + svg + "</span>");
    }

    private static Object themeOption(@Nullable Object value, Options options) {
        String name = text(value, options);
        return name.equalsIgnoreCase(rootVariable("default_theme", options)) ? name + " (default)" : name;
    }

    private static String rootVariable(String name, Options options) {
        return String.valueOf(options.context.get("@root." + name));
    }

    private static String text(@Nullable Object value, Options options) {
        if (value instanceof CharSequence text) {
            return text.toString();
        }
        throw new IllegalArgumentException(options.helperName + " needs text in quotes, or a variable that holds text");
    }
}
