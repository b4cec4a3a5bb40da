import { withoutAccents } from "./calendar.ts";

/** Each month's names, without accents: English, German, French, Spanish, Portuguese, Italian and Dutch. */
const MONTH_NAMES = [
  "january januar janner janvier enero janeiro gennaio januari",
  "february februar fevrier febrero fevereiro febbraio februari",
  "march marz mrz mars marzo marco maart mrt",
  "april avril abril aprile",
  "may mai mayo maio maggio mei",
  "june juni juin junio junho giugno",
  "july juli juillet julio julho luglio",
  "august aout agosto augustus",
  "september septembre septiembre setembro settembre",
  "october oktober octobre octubre outubro ottobre",
  "november novembre noviembre novembro",
  "december dezember decembre diciembre dezembro dicembre",
].map((names) => ` ${names}`);

/**
 * The other names in the Nordic languages, Polish, Czech, Slovak, Hungarian, Romanian, Turkish, Indonesian, Russian,
 * Ukrainian and Greek. They are tried second, so that "mar" stays March beside the Finnish "marraskuu". `Intl` has them
 * too, but takes longer to load them than a file takes to read.
 */
const MORE_NAMES = [
  "tammikuuta styczen stycznia leden ledna januara ianuarie ocak январь января січень січня ιανουαριου ιανουαριος",
  "helmikuuta luty lutego unora februara februarie subat февраль февраля лютии лютого φεβρουαριου φεβρουαριος",
  "marts maaliskuuta marzec marca brezen brezna marec marcius martie maret марта березень березня μαρτιου μαρτιος",
  "huhtikuuta kwiecien kwietnia duben dubna aprila aprilis aprilie nisan апрель апреля квітень квітня απριλιου απριλιος",
  "toukokuuta maja kveten kvetna majus mayis маи мая травень травня μαιου μαιος",
  "kesakuuta czerwiec czerwca cerven cervna cvn juna junius iunie haziran июнь июня червень червня ιουνιου ιουνιος",
  "heinakuuta lipiec lipca cervenec cervence cvc jula julius iulie temmuz июль июля липень липня ιουλιου ιουλιος",
  "augusti elokuuta sierpien sierpnia srpen srpna augusta augusztus agustos agustus августа серпень серпня αυγουστου αυγουστος",
  "syyskuuta wrzesien wrzesnia zari septembra szeptember septembrie eylul сентябрь сентября вересень вересня σεπτεμβριου σεπτεμβριος",
  "lokakuuta pazdziernika rijen rijna oktobra octombrie ekim октябрь октября жовтень жовтня οκτωβριου οκτωβριος",
  "marraskuuta listopada listopadu novembra noiembrie kasim ноябрь ноября листопада νοεμβριου νοεμβριος",
  "desember joulukuuta grudzien grudnia prosinec prosince decembra decembrie aralik декабрь декабря грудень грудня δεκεμβριου δεκεμβριος",
].map((names) => ` ${names} `);

/** The one month whose names hold a text, from 1, or else 0. */
function onlyMonth(months: readonly string[], text: string): number {
  const fits = (names: string): boolean => names.includes(text);
  const month = months.findIndex(fits);
  return month === months.findLastIndex(fits) ? month + 1 : 0;
}

/** The month, from 1, whose name starts with these three or more letters; NaN if there is not exactly one. */
export function monthNumber(name: string): number {
  if (name.length < 3) return Number.NaN;
  const start = ` ${withoutAccents(name).toLowerCase().replaceAll("ı", "i")}`;
  // The Czech June, "červen", is also the start of July.
  return (
    onlyMonth(MONTH_NAMES, start) ||
    onlyMonth(MORE_NAMES, `${start} `) ||
    onlyMonth(MORE_NAMES, start) ||
    Number.NaN
  );
}
