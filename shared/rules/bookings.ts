/** Some yards sort by the train that a wagon is booked on, and name no destinations. */
import type { Car } from '../model/car.ts';
import type { Departure } from '../model/departure.ts';
import { nameKey } from '../model/text.ts';
import { answersTo } from '../model/timetable.ts';
import type { Yard } from '../model/yard.ts';
import { blocksByStation } from './blocks.ts';

/** A booked car without a destination is sorted under the name of its booking. */
export const boundForBooking = <Booked extends Partial<Car>>(car: Booked): Booked =>
  car.destination === undefined && car.bookedOn !== undefined ? { ...car, destination: car.bookedOn } : car;

/** A departure takes the cars that are bound for it by name. If it names no destinations, it takes those of all its bookings. */
function takesAsBooked(departure: Departure, { bookedOn, destination = bookedOn }: Car): boolean {
  if (bookedOn === undefined) return false;
  return (departure.destinations.length === 0 || destination === bookedOn) && answersTo(departure, bookedOn);
}

/** The departures with the destinations that the bookings of these cars add. */
export function takingBookings<Train extends Departure>(departures: Train[], cars: Car[]): Train[] {
  const bookedCars = cars.filter(({ bookedOn }) => bookedOn !== undefined).map(boundForBooking);
  const kinds = [...new Map(bookedCars.map((car) => [`${car.bookedOn}\n${car.destination}`, car])).values()];
  return departures.map((departure) => {
    const booked = kinds.flatMap((car) => (takesAsBooked(departure, car) && car.destination) || []);
    if (booked.length === 0) return departure;
    const destinations = [...new Set([...departure.destinations, ...booked.sort()])];
    return { ...departure, destinations, ...(departure.destinations.length === 0 && { anyOrder: true }) };
  });
}

/** Gives a test of whether a departure goes where a car is bound. */
export function servedBy(departure: Departure, yard: Yard): (car: Car) => boolean {
  const blockOf = blocksByStation(yard);
  const keyOf = (station = ''): string => nameKey(blockOf(station));
  const served = new Set(departure.destinations.map(keyOf));
  return (car) => served.has(keyOf(car.destination)) || takesAsBooked(departure, car);
}
