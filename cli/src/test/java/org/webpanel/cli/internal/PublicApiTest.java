package org.webpanel.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The public Java API is a promise, so it stands in a list that may only grow. */
class PublicApiTest {
    private static final Path LIST = Path.of("src/test/resources/public-api.txt");

    private static Stream<String> signatures(Class<?> type) {
        Stream<String> members = Stream.of(
                        Arrays.stream(type.getConstructors()).map(Constructor::toGenericString),
                        Arrays.stream(type.getDeclaredMethods())
                                .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
                                .filter(method -> !method.getName().matches("equals|hashCode|toString|values|valueOf"))
                                .map(java.lang.reflect.Method::toGenericString),
                        Arrays.stream(type.getFields()).map(java.lang.reflect.Field::toGenericString))
                .flatMap(lines -> lines);
        return Stream.concat(Stream.of(""), members)
                .map(line -> type.getName() + " "
                        + line.replace(type.getName() + ".", "")
                                .replaceAll(
                                        "\\b(public|abstract|default|final)"
                                                + " |(org\\.webpanel\\.[a-z]+|java(\\.[a-z]+)+)\\.",
                                        ""))
                .map(String::strip);
    }

    @Test
    void itIsAsListed() throws IOException {
        List<String> api = ArchitectureTest.PRODUCT.stream()
                .filter(type -> !type.getPackageName().contains(".internal")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> signatures(type.reflect()))
                .sorted()
                .toList();
        Files.write(Path.of("target/public-api.txt"), api);
        assertThat(api).as("what was promised must stay").containsAll(Files.readAllLines(LIST));
        assertThat(api)
                .as("to promise more, copy target/public-api.txt to %s", LIST)
                .isEqualTo(Files.readAllLines(LIST));
    }
}
