package dev.pagestore.spring;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.pagestore.web.DashboardServlet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.web.servlet.DispatcherServletAutoConfiguration;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.core.NestedExceptionUtils;

@ExtendWith(OutputCaptureExtension.class)
class SettingsTest {
  private static final AutoConfigurations STARTER =
      AutoConfigurations.of(PagestoreAutoConfiguration.class);

  private final WebApplicationContextRunner application =
      new WebApplicationContextRunner()
          .withConfiguration(STARTER)
          .withConfiguration(AutoConfigurations.of(DispatcherServletAutoConfiguration.class))
          .withBean(DashboardFactory.class, Pages::factory);

  @ParameterizedTest
  @CsvSource({
    "pagestore.title=Shop, /dashboard/*",
    "pagestore.path=/reports, /reports/*",
    "pagestore.path=reports/, /reports/*",
    "pagestore.path=/team/v1.2, /team/v1.2/*",
    "pagestore.path=/ spring.mvc.servlet.path=/api, /*"
  })
  void theServletIsMappedBelowThePath(String settings, String mapping) {
    application
        .withPropertyValues(settings.split(" "))
        .run(
            beans -> {
              var servlet =
                  (ServletRegistrationBean<?>) beans.getBean("pagestoreServletRegistration");
              assertThat(servlet.getUrlMappings()).containsExactly(mapping);
            });
  }

  @ParameterizedTest
  @CsvSource({
    "path, /, Spring MVC is served there",
    "path, /reports/*, a plain path",
    "path, /a/../b, a plain path",
    "path, /a//b, a plain path",
    "path, https://example.com/reports, a plain path",
    "accent, blue, a colour such as",
    "allowed-origins, example.com, a scheme and a host",
    "max-tabs, 0, 1 or more",
    "max-tabs-per-user, -1, 1 or more",
    "heartbeat, 0s, a millisecond or more",
    "load-timeout, -1s, positive"
  })
  void aWrongSettingStopsTheStartAndIsNamed(String name, String value, String reason) {
    application
        .withPropertyValues("pagestore." + name + "=" + value)
        .run(
            beans -> {
              var refusal =
                  (InvalidConfigurationPropertyValueException)
                      NestedExceptionUtils.getRootCause(beans.getStartupFailure());
              assertThat(refusal.getName()).isEqualTo("pagestore." + name);
              assertThat(refusal.getReason()).contains(reason);
            });
  }

  @Test
  void itCanBeTurnedOffWithoutAWord(CapturedOutput log) {
    application
        .withPropertyValues("pagestore.enabled=false")
        .run(beans -> assertThat(beans.getBeansOfType(DashboardServlet.class)).isEmpty());
    assertThat(log.getAll()).doesNotContain("No dashboard");
  }

  @Test
  void theLogSaysWhenTheBeanIsMissing(CapturedOutput log) {
    new WebApplicationContextRunner()
        .withConfiguration(STARTER)
        .run(beans -> assertThat(beans.getBeansOfType(DashboardServlet.class)).isEmpty());
    assertThat(log.getAll()).contains("there is no DashboardFactory bean");
  }

  @Test
  void theLogSaysWhenThereIsNoServer(CapturedOutput log) {
    new ApplicationContextRunner()
        .withConfiguration(STARTER)
        .withBean(DashboardFactory.class, Pages::factory)
        .run(beans -> assertThat(beans.getBeansOfType(DashboardServlet.class)).isEmpty());
    assertThat(log.getAll()).contains("It needs spring-boot-starter-web");
  }

  @Test
  void anIdeAndTheManualKnowEverySettingAndItsDefault() throws IOException {
    Map<String, String> inMetadata = new TreeMap<>();
    var metadata = Path.of("target/classes/META-INF/spring-configuration-metadata.json");
    for (JsonNode property : new ObjectMapper().readTree(metadata.toFile()).get("properties")) {
      assertThat(property.path("description").asText()).endsWith(".");
      inMetadata.put(property.get("name").asText(), property.path("defaultValue").asText());
    }
    Map<String, String> inManual = new TreeMap<>();
    Pattern.compile("(?m)^\\| `(pagestore\\.[a-z-]+)` \\| (?:`(.+?)`|none) \\|")
        .matcher(Files.readString(Path.of("../docs/spring-boot.md")))
        .results()
        .forEach(row -> inManual.put(row.group(1), row.group(2) == null ? "" : row.group(2)));

    assertThat(inMetadata).hasSize(DashboardProperties.class.getRecordComponents().length);
    assertThat(inManual).isEqualTo(inMetadata);
  }
}
