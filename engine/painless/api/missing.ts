// What Elasticsearch allows in a script and this engine lacks, so that using it is refused and not called a mistake.

const CLASSES = `
  Appendable StackTraceElement Void Annotation Bidi BreakIterator Collator CollationKey RuleBasedCollator Format
  AttributedString CharacterIterator StringCharacterIterator ChoiceFormat MessageFormat FieldPosition ParsePosition
  DateFormatSymbols DecimalFormatSymbols Chronology IsoChronology IsoEra Era ChronoPeriod ChronoLocalDate
  ChronoLocalDateTime ChronoZonedDateTime DateTimeFormatterBuilder DecimalStyle FormatStyle ResolverStyle SignStyle
  TemporalQuery TemporalQueries JulianFields ValueRange Clock MonthDay OffsetTime Year ZoneRules ZoneRulesProvider
  ZoneOffsetTransition Enumeration PrimitiveIterator Spliterator Spliterators RandomAccess AbstractCollection
  AbstractList AbstractQueue AbstractSet BitSet Calendar GregorianCalendar SimpleTimeZone Currency Dictionary Formatter
  Hashtable IdentityHashMap PriorityQueue HexFormat BytesRef Version NestedDocument GeoBoundingBox GeoShapeValue
  ClassNotFoundException IllegalAccessException InstantiationException NoSuchFieldException NoSuchMethodException
  InputMismatchException MissingResourceException IllformedLocaleException`;
const OTHER_CALENDARS = /^(Hijrah|Japanese|Minguo|ThaiBuddhist)(Chronology|Date|Era)$/;

const UNSIGNED = 'compareUnsigned divideUnsigned remainderUnsigned toUnsignedString toUnsignedInt toUnsignedLong';
const BITS = `${UNSIGNED} parseUnsignedInt parseUnsignedLong highestOneBit lowestOneBit
  reverse reverseBytes rotateLeft rotateRight`;
const FRACTIONS = 'BYTES SIZE MAX_EXPONENT MIN_EXPONENT toHexString';
const MATH = 'IEEEremainder nextAfter nextDown nextUp ulp';
const BUILDER = 'appendCodePoint capacity codePointBefore getChars offsetByCodePoints';
const DATE = 'MAX MIN getChronology getEra timeLineOrder atOffset';

const MEMBERS: Readonly<Record<string, string>> = {
  ...{ Math: MATH, StrictMath: MATH, Byte: UNSIGNED, Short: BITS, Integer: BITS, Long: BITS },
  ...{ Float: FRACTIONS, Double: FRACTIONS, StringBuilder: BUILDER, StringBuffer: BUILDER },
  ...{ Instant: DATE, LocalDate: DATE, LocalTime: DATE, LocalDateTime: DATE },
  Exception: 'getStackTrace getParsedString getErrorIndex',
  CharSequence: 'codePoints',
  String: 'codePointBefore copyValueOf getChars offsetByCodePoints regionMatches',
  Matcher: `find hasAnchoringBounds hasTransparentBounds hitEnd region regionEnd regionStart requireEnd
    useAnchoringBounds usePattern useTransparentBounds`,
  Collections: `asLifoQueue binarySearch copy emptyIterator emptySortedMap emptySortedSet enumeration indexOfSubList
    lastIndexOfSubList list newSetFromMap replaceAll rotate unmodifiableCollection unmodifiableSet
    unmodifiableSortedMap unmodifiableSortedSet`,
  Arrays: 'deepEquals deepHashCode',
  Objects: 'compare deepEquals',
  StringJoiner: 'merge setEmptyValue',
  StringTokenizer: 'new nextToken',
  Iterable: 'spliterator',
  Collection: 'toArray',
  Deque: 'descendingIterator removeLastOccurrence',
  ArrayList: 'trimToSize',
  SortedSet: 'clone comparator headSet subSet tailSet descendingIterator descendingSet pollFirst pollLast',
  Map: 'collect findResult groupBy',
  SortedMap: `clone comparator headMap subMap tailMap descendingKeySet descendingMap navigableKeySet pollFirstEntry
    pollLastEntry`,
  'AbstractMap.SimpleEntry': 'new',
  BaseStream: 'close isParallel spliterator unordered',
  Stream: 'builder toArray',
  Collectors: 'reducing',
  TemporalAccessor: 'query range',
  ZonedDateTime: `${DATE} ofInstant ofLocal ofStrict withEarlierOffsetAtOverlap withLaterOffsetAtOverlap`,
  OffsetDateTime: `${DATE} atZoneSimilarLocal toOffsetTime`,
  YearMonth: 'isValidDay',
  Month: 'firstDayOfYear firstMonthOfQuarter maxLength minLength',
  ZoneId: 'SHORT_IDS getAvailableZoneIds of ofOffset from getDisplayName normalized getRules',
  ZoneOffset: 'MAX MIN from',
  TemporalAmount: 'addTo get getUnits subtractFrom',
  Duration: 'from withSeconds withNanos',
  ChronoUnit: 'ERAS FOREVER isDurationEstimated isSupportedBy',
  TemporalAdjusters: 'dayOfWeekInMonth ofDateAdjuster',
  Date: 'clone toInstant',
  'ScriptDocValues.GeoPoints': 'geohashDistance geohashDistanceWithDefault getCentroid getBoundingBox getLabelPosition',
  WriteField: 'doc docs',
  Field: 'asDouble asDoubles asLong asLongs asString asStrings',
};
/** Of these so little is here that any name is refused. */
const PARTIAL = `
  Character BigDecimal BigInteger MathContext Locale UUID Random Base64 Base64.Encoder Base64.Decoder Vector Period
  TemporalField IsoFields WeekFields TextStyle DateTimeFormatter TimeZone DateFormat SimpleDateFormat NumberFormat
  DecimalFormat Collector BiFunction BiPredicate Consumer BiConsumer UnaryOperator BinaryOperator IntSummaryStatistics
  LongSummaryStatistics DoubleSummaryStatistics Processors DenseVector IPAddress`;

export function isMissingClass(name: string): boolean {
  return lists(CLASSES, name) || OTHER_CALENDARS.test(name);
}

export function isMissingMember(className: string, name: string): boolean {
  return lists(PARTIAL, className) || (Object.hasOwn(MEMBERS, className) && lists(MEMBERS[className], name));
}

function lists(names: string, name: string): boolean {
  return names.trim().split(/\s+/).includes(name);
}
