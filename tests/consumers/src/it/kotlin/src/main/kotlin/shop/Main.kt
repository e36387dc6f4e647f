@file:JvmName("Main")

package shop

fun main() {
    SalesPageStore().use { sales ->
        sales.goSouth()
        println(sales.regionFilter)
    }
    TripStore().use { trip ->
        println(trip.summary)
        trip.pick("Ystad")
        trip.loadData().join()
        println(trip.summary)
        println(trip.hotelsChartData)
    }
}
