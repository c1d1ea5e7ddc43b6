package teplo.gateway.api;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import teplo.text.Message;

/** Who may ask: anyone on this machine if no tokens are set, and else the tokens' owners. */
final class Access {
    static final String LOCAL_OWNER = "local";
    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|\\[::1]|::1");
    private static final Pattern ENTRY = Pattern.compile("([\\w.@-]+):([!-~]+)");

    private final Map<String, String> ownersByDigest = new HashMap<>();

    /** Takes {@code owner:token} entries, and refuses to be open to a network without them. */
    Access(List<String> tokens, String listensOn) {
        for (String entry : tokens) {
            Matcher parts = ENTRY.matcher(entry.strip());
            if (!parts.matches()
                    || ownersByDigest.put(digest(parts.group(2).getBytes(StandardCharsets.UTF_8)), parts.group(1))
                            != null) {
                throw new IllegalStateException("TEPLO_TOKENS must be owner:token,owner:token, with no token twice.");
            }
        }
        if (tokens.isEmpty() && !LOOPBACK.matcher(listensOn).matches()) {
            throw new IllegalStateException(
                    "The gateway will not listen on " + listensOn + " without API tokens; set TEPLO_TOKENS.");
        }
    }

    /** Keeps out pages of other sites, and names that merely resolve to this machine. */
    void checkSite(String host, @Nullable String origin) {
        if (ownersByDigest.isEmpty()
                && !LOOPBACK.matcher(host.replaceFirst(":\\d+$", "")).matches()) {
            throw ApiProblem.of(403, "Host", Message.of("api.foreign-host"));
        }
        if (origin != null
                && !origin.equalsIgnoreCase("http://" + host)
                && !origin.equalsIgnoreCase("https://" + host)) {
            throw ApiProblem.of(403, "Origin", Message.of("api.foreign-origin"));
        }
    }

    /** Tokens are looked up by digest, so the time taken tells nothing about them. */
    Optional<String> owner(@Nullable String authorization) {
        if (ownersByDigest.isEmpty()) {
            return Optional.of(LOCAL_OWNER);
        }
        boolean bearer = authorization != null && authorization.regionMatches(true, 0, "Bearer ", 0, 7);
        return bearer
                ? Optional.ofNullable(ownersByDigest.get(digest(Objects.requireNonNull(authorization)
                        .substring(7)
                        .strip()
                        .getBytes(StandardCharsets.UTF_8))))
                : Optional.empty();
    }

    static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
