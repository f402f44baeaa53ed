/** What the user points at. Every drawing and list marks it, so one car is found everywhere. */
export const pointer = $state<{ carId?: string; destination?: string }>({});
