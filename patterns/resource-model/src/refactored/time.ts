const ISO_TIME = /^(.+T\d\d:\d\d)(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)$/;

/** `Date` alone reads 30 February as a day in March, and a time with no zone as the server's. */
export function parseTime(text: string): Date | undefined {
  const minute = ISO_TIME.exec(text)?.[1];
  const isOnTheCalendar = new Date(`${minute}Z`).toJSON() === `${minute}:00.000Z`;
  const time = new Date(text);
  return isOnTheCalendar && !Number.isNaN(time.getTime()) ? time : undefined;
}
