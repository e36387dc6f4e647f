package dev.pagestore.compatibility;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.pagestore.PageStore;
import dev.pagestore.Stores;
import org.junit.jupiter.api.Test;

/** The runtime's API beside the released one. */
class ReleasedApiTest {
  // Listed, so that these two checks need no history.
  private static final String OF_PAGE_STORE =
      """
      applyQuery applyValues areFiltersDirty areFiltersValid chart clearData close
      declarePage exportValues filter getChartData getChartDefinition getChartKeys
      getDirtyFilters getFilter getFilterDefinition getFilterKeys getLoadError
      getOptionsForFilter getPageDefinition getRequestCache getStateKeys initializeDefaults
      isClosed isDataLoading isFilterDirty isFilterValid loadChanged loadData onAction
      onClose onCommit patch reportError reset setChartData setFilter setOptionsForFilter
      setRequestCache stores subscribe toQuery
      """;
  private static final String OF_STORES = "close get pages router";

  @Test
  void nothingThatWasReleasedIsBroken() throws Exception {
    assertThat(Breaks.between(Release.released().runtime(), Release.TODAY.runtime())).isEmpty();
  }

  @Test
  void pageStoreGainsNoMethodName() {
    assertWithMessage("A new name could clash with somebody's action or state")
        .that(Promises.methodNames(PageStore.class))
        .containsExactlyElementsIn(OF_PAGE_STORE.strip().split("\\s+", -1));
  }

  @Test
  void storesGainsNoMethodName() {
    assertWithMessage("A new name could clash with the key of somebody's page")
        .that(Promises.methodNames(Stores.class))
        .containsExactlyElementsIn(OF_STORES.split(" ", -1));
  }
}
