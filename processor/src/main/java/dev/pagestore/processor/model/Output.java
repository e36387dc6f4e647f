package dev.pagestore.processor.model;

import com.palantir.javapoet.ClassName;
import dev.pagestore.processor.report.Site;
import java.util.List;
import java.util.Map;

/**
 * The class to be generated.
 *
 * @param origin the page or manifest
 * @param inherited the methods that it inherits, each with the simple name of its class
 * @param warnings the warnings that the user's declarations would draw in it
 * @param nullMarked whether its origin has {@code NullMarked} other than from its package
 */
public record Output(
    ClassName name,
    boolean isPublic,
    Site origin,
    Map<Signature, String> inherited,
    List<String> warnings,
    boolean nullMarked,
    Platform platform,
    Provenance provenance) {}
