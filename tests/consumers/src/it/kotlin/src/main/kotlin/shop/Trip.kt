package shop

import dev.pagestore.ActionCall
import dev.pagestore.annotations.Action
import dev.pagestore.annotations.AfterSet
import dev.pagestore.annotations.Computed
import dev.pagestore.annotations.LoadData
import dev.pagestore.annotations.Page

@Page(title = "Trip", filters = TripFilters::class, charts = TripCharts::class)
class Trip {
    @Computed
    fun summary(city: String, nights: Int) = "$nights nights in $city"

    @LoadData("hotels")
    fun hotels(city: String): List<String> = listOf("Grand $city")

    @Action
    fun pick(store: TripStore, city: String) {
        store.cityFilter = city
    }

    @AfterSet("city")
    fun shorten(call: ActionCall, store: TripStore) {
        store.nightsFilter = 1
    }
}
