package dev.pagestore.spring;

import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/** Serves the dashboard of a {@link DashboardFactory} bean. Public so that it can be excluded. */
@AutoConfiguration
@ConditionalOnProperty(name = "pagestore.enabled", matchIfMissing = true)
@Import(DashboardBeans.class)
public final class PagestoreAutoConfiguration {
  PagestoreAutoConfiguration() {}

  /** Only a warning, since an application's tests may well start without a server or the bean. */
  @Bean
  SmartInitializingSingleton pagestoreCheck(ListableBeanFactory beans) {
    return () -> {
      if (!beans.containsBean(DashboardBeans.SERVLET)) {
        LogFactory.getLog(PagestoreAutoConfiguration.class)
            .warn(
                beans.getBeanNamesForType(DashboardFactory.class).length == 0
                    ? "No dashboard is served: there is no DashboardFactory bean."
                    : "No dashboard is served: this is no servlet web application. It needs spring-boot-starter-web.");
      }
    };
  }
}
