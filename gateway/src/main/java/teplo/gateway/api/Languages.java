package teplo.gateway.api;

import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import teplo.text.Language;

/** The language that a request asks for: that of {@code ?lang=}, else of {@code Accept-Language}, else English. */
final class Languages {
    private static final String ACCEPT_LANGUAGE = "Accept-Language";
    private static final List<String> TAGS =
            Language.ALL.stream().map(Language::tag).toList();

    private Languages() {}

    /** Chooses the language, and declares it in the reply's headers for clients and caches. */
    static Language negotiate(RoutingContext request) {
        Language language = choose(lang(request), request.request().getHeader(ACCEPT_LANGUAGE));
        request.response().putHeader("Content-Language", language.tag()).putHeader("Vary", ACCEPT_LANGUAGE);
        return language;
    }

    /** What is unknown or malformed is passed over, since a reply in English is of more use than a refusal. */
    static Language choose(@Nullable String lang, @Nullable String acceptLanguage) {
        return best(lang).or(() -> best(acceptLanguage)).orElse(Language.ENGLISH);
    }

    private static Optional<Language> best(@Nullable String ranges) {
        try {
            return Optional.ofNullable(ranges)
                    .map(given -> Locale.lookupTag(Locale.LanguageRange.parse(given), TAGS))
                    .flatMap(Language::tagged);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) { // Java 17 throws the second for "-"
            return Optional.empty();
        }
    }

    private static @Nullable String lang(RoutingContext request) {
        try {
            return request.request().getParam("lang");
        } catch (IllegalArgumentException e) {
            return null;
        }
    }
}
