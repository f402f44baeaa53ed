/** Some yards sort by the train that a wagon is booked on, and name no destinations. */
import type { Car } from '../model/car.ts';
import type { Departure } from '../model/departure.ts';
import { answersTo } from '../model/timetable.ts';

/** A booked car without a destination is sorted under the name of its booking. */
export const boundForBooking = <Booked extends Car>(car: Booked): Booked =>
  car.destination === undefined && car.bookedOn !== undefined ? { ...car, destination: car.bookedOn } : car;

/** A departure takes the cars that are bound for it by name. If it names no destinations, it takes those of all its bookings. */
export function takingBookings<Train extends Departure>(departures: Train[], cars: Car[]): Train[] {
  const bookings = [...Map.groupBy(cars, ({ bookedOn }) => bookedOn)];
  return departures.map((departure) => {
    const isOpen = departure.destinations.length === 0;
    const booked = bookings
      .flatMap(([booking, own]) => (booking !== undefined && answersTo(departure, booking) ? own : []))
      .flatMap(({ destination, bookedOn }) =>
        destination && (isOpen || destination === bookedOn) ? destination : [],
      );
    if (booked.length === 0) return departure;
    const destinations = [...new Set([...departure.destinations, ...booked])];
    return { ...departure, destinations, ...(isOpen && { anyOrder: true }) };
  });
}
