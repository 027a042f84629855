// The standard names, with the captures that they have when `ecs_compatibility` is off.

const OCTET = '(?:25[0-5]|2[0-4]\\d|[01]?\\d\\d?)';
const GROUP = '[0-9A-Fa-f]{1,4}';
const LABEL = '[0-9A-Za-z][0-9A-Za-z-]{0,62}';
const URI_SIGNS = "A-Za-z0-9$.+!*'(){},~:;=@#%&_\\-";
const MONTHS = [
  ...['[Jj]an(?:uary|uar)?', '[Ff]eb(?:ruary|ruar)?', '[Mm][aä]?r(?:ch|z)?', '[Aa]pr(?:il)?', '[Mm]a[yi]?'],
  ...['[Jj]un[ei]?', '[Jj]ul[yi]?', '[Aa]ug(?:ust)?', '[Ss]ep(?:tember)?', '[Oo][ck]?t(?:ober)?', '[Nn]ov(?:ember)?'],
  '[Dd]e[cz](?:ember)?',
];
const LEVELS =
  'alert trace debug notice info(?:rmation)? warn?(?:ing)? err?(?:or)? crit?(?:ical)? fatal severe emerg(?:ency)?';

/** An address with `before` groups ahead of its `::`, and room for the rest behind it. */
function shortenedAddress(before: number): string {
  const head = before === 0 ? ':' : `(?:${GROUP}:){${before}}`;
  const withIpv4 = before <= 5 ? `|(?::${GROUP}){0,${5 - before}}:%{IPV4}` : '';
  return `${head}(?:(?::${GROUP}){1,${Math.max(1, 7 - before)}}${withIpv4}|:)`;
}

function quoted(mark: string): string {
  return `${mark}(?>(?:\\\\.|[^\\\\${mark}])*)${mark}`;
}

/** A level is written in lower case, with a capital, or in upper case. */
function level(word: string): string {
  return `[${word[0].toUpperCase()}${word[0]}]${word.slice(1)}|${word.toUpperCase()}`;
}

const BASICS = {
  WORD: '\\b\\w+\\b',
  NOTSPACE: '\\S+',
  SPACE: '\\s*',
  DATA: '.*?',
  GREEDYDATA: '.*',
  QUOTEDSTRING: `(?<!\\\\)(?:${['"', "'", '`'].map(quoted).join('|')})`,
  QS: '%{QUOTEDSTRING}',
  INT: '[-+]?[0-9]+',
  POSINT: '\\b[1-9][0-9]*\\b',
  NONNEGINT: '\\b[0-9]+\\b',
  BASE10NUM: '(?<![-+.0-9])(?>[-+]?(?:[0-9]+(?:\\.[0-9]+)?|\\.[0-9]+))',
  NUMBER: '%{BASE10NUM}',
  BASE16NUM: '(?<!\\h)[-+]?(?:0x)?\\h+',
  BASE16FLOAT: '\\b(?<![\\h.])[-+]?(?:0x)?(?:\\h+(?:\\.\\h*)?|\\.\\h+)\\b',
  UUID: '\\h{8}(?:-\\h{4}){3}-\\h{12}',
  URN: "urn:[0-9A-Za-z][0-9A-Za-z-]{0,31}:(?:%\\h\\h|[0-9A-Za-z()+,.:=@;$_!*'/?#-])+",
  USERNAME: '[A-Za-z0-9._-]+',
  USER: '%{USERNAME}',
  EMAILLOCALPART: "[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]{1,64}(?:\\.[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]{1,62}){0,63}",
  EMAILADDRESS: '%{EMAILLOCALPART}@%{HOSTNAME}',
  LOGLEVEL: LEVELS.split(' ').map(level).join('|'),
};

const SHORTENED_ADDRESSES = [7, 6, 5, 4, 3, 2, 1, 0].map(shortenedAddress).join('|');

const NETWORK = {
  CISCOMAC: '\\h{4}(?:\\.\\h{4}){2}',
  WINDOWSMAC: '\\h\\h(?:-\\h\\h){5}',
  COMMONMAC: '\\h\\h(?::\\h\\h){5}',
  MAC: '%{CISCOMAC}|%{WINDOWSMAC}|%{COMMONMAC}',
  IPV4: `(?<![0-9])${OCTET}(?:\\.${OCTET}){3}(?![0-9])`,
  IPV6: `(?:(?:${GROUP}:){7}${GROUP}|(?:${GROUP}:){6}%{IPV4}|${SHORTENED_ADDRESSES})(?:%.+)?`,
  IP: '%{IPV6}|%{IPV4}',
  HOSTNAME: `\\b${LABEL}(?:\\.${LABEL})*\\.?`,
  IPORHOST: '%{IP}|%{HOSTNAME}',
  HOSTPORT: '%{IPORHOST}:%{POSINT}',
  UNIXPATH: '(?:/[[:alnum:]_%!$@:.,+~-]*)+',
  WINPATH: '(?>[A-Za-z]+:|\\\\)(?:\\\\[^\\\\?*]*)+',
  PATH: '%{UNIXPATH}|%{WINPATH}',
  TTY: '/dev/(?:pts|tty[pq]?)\\w*/?[0-9]+',
  URIPROTO: '[A-Za-z][A-Za-z0-9+.-]+',
  URIHOST: '%{IPORHOST}(?::%{POSINT:port})?',
  URIPATH: `(?:/[${URI_SIGNS}]*)+`,
  URIQUERY: `[${URI_SIGNS}|/?\\[\\]<>]*`,
  URIPARAM: '\\?%{URIQUERY}',
  URIPATHPARAM: '%{URIPATH}%{URIPARAM}?',
  URI: '%{URIPROTO}://(?:%{USER}(?::[^@]*)?@)?%{URIHOST}?%{URIPATHPARAM}?',
};

const DATES = {
  YEAR: '(?:\\d\\d){1,2}',
  MONTH: `\\b(?:${MONTHS.join('|')})\\b`,
  MONTHNUM: '0?[1-9]|1[0-2]',
  MONTHNUM2: '0[1-9]|1[0-2]',
  MONTHDAY: '0[1-9]|[12][0-9]|3[01]|[1-9]',
  DAY: '(?:Mon|Fri|Sun)(?:day)?|Tue(?:sday)?|Wed(?:nesday)?|Thu(?:rsday)?|Sat(?:urday)?',
  HOUR: '2[0-3]|[01]?[0-9]',
  MINUTE: '[0-5][0-9]',
  SECOND: '(?:[0-5]?[0-9]|60)(?:[:.,][0-9]+)?',
  TIME: '%{HOUR}:%{MINUTE}:%{SECOND}(?![0-9])',
  TZ: '[APMCE][SD]T|UTC',
  DATE_US: '%{MONTHNUM}[/-]%{MONTHDAY}[/-]%{YEAR}',
  DATE_EU: '%{MONTHDAY}[./-]%{MONTHNUM}[./-]%{YEAR}',
  DATE: '%{DATE_US}|%{DATE_EU}',
  DATESTAMP: '%{DATE}[- ]%{TIME}',
  ISO8601_TIMEZONE: 'Z|[-+]%{HOUR}:?%{MINUTE}',
  ISO8601_HOUR: '2[0-3]|[01][0-9]',
  ISO8601_SECOND: '%{SECOND}',
  TIMESTAMP_ISO8601:
    '%{YEAR}-%{MONTHNUM}-%{MONTHDAY}[T ]%{ISO8601_HOUR}:?%{MINUTE}(?::?%{SECOND})?%{ISO8601_TIMEZONE}?',
  DATESTAMP_RFC822: '%{DAY} %{MONTH} %{MONTHDAY} %{YEAR} %{TIME} %{TZ}',
  DATESTAMP_RFC2822: '%{DAY}, %{MONTHDAY} %{MONTH} %{YEAR} %{TIME} %{ISO8601_TIMEZONE}',
  DATESTAMP_OTHER: '%{DAY} %{MONTH} %{MONTHDAY} %{TIME} %{TZ} %{YEAR}',
  DATESTAMP_EVENTLOG: '%{YEAR}%{MONTHNUM2}%{MONTHDAY}%{HOUR}%{MINUTE}%{SECOND}',
  HTTPDATE: '%{MONTHDAY}/%{MONTH}/%{YEAR}:%{TIME} %{INT}',
  HTTPDERROR_DATE: '%{DAY} %{MONTH} %{MONTHDAY} %{TIME} %{YEAR}',
  SYSLOGTIMESTAMP: '%{MONTH} +%{MONTHDAY} %{TIME}',
  CISCOTIMESTAMP: '%{MONTH} +%{MONTHDAY}(?: %{YEAR})? %{TIME}',
};

const REQUEST = '%{WORD:verb} %{NOTSPACE:request}(?: HTTP/%{NUMBER:httpversion})?|%{DATA:rawrequest}';
const SYSLOG_TIME = '(?:%{SYSLOGTIMESTAMP:timestamp}|%{TIMESTAMP_ISO8601:timestamp8601})';
const SYSLOG_SOURCE = '(?:%{SYSLOGFACILITY} )?%{SYSLOGHOST:logsource}';

const LOGS = {
  HTTPDUSER: '%{EMAILADDRESS}|%{USER}',
  COMMONAPACHELOG: [
    '%{IPORHOST:clientip} %{HTTPDUSER:ident} %{HTTPDUSER:auth} \\[%{HTTPDATE:timestamp}\\]',
    `"(?:${REQUEST})" (?:-|%{NUMBER:response}) (?:-|%{NUMBER:bytes})`,
  ].join(' '),
  COMBINEDAPACHELOG: '%{COMMONAPACHELOG} %{QS:referrer} %{QS:agent}',
  HTTPD_COMMONLOG: '%{COMMONAPACHELOG}',
  HTTPD_COMBINEDLOG: '%{COMBINEDAPACHELOG}',
  PROG: '[!-Z\\\\^-~]+',
  SYSLOGPROG: '%{PROG:program}(?:\\[%{POSINT:pid}\\])?',
  SYSLOGHOST: '%{IPORHOST}',
  SYSLOGFACILITY: '<%{NONNEGINT:facility}.%{NONNEGINT:priority}>',
  SYSLOGBASE: `%{SYSLOGTIMESTAMP:timestamp} ${SYSLOG_SOURCE} %{SYSLOGPROG}:`,
  SYSLOGBASE2: `${SYSLOG_TIME} ${SYSLOG_SOURCE}(?: %{SYSLOGPROG}:)?`,
  SYSLOGLINE: '%{SYSLOGBASE2} %{GREEDYDATA:message}',
  SYSLOG5424PRINTASCII: '[!-~]+',
  SYSLOG5424PRI: '<%{NONNEGINT:syslog5424_pri}>',
  JAVACLASS: '(?:[A-Za-z$_][A-Za-z$_0-9]*\\.)*[A-Za-z$_][A-Za-z$_0-9]*',
  JAVAFILE: '[A-Za-z$_0-9. -]+',
  JAVAMETHOD: '<(?:cl)?init>|[A-Za-z$_][A-Za-z$_0-9]*',
  JAVALOGMESSAGE: '.*',
};

export function standardPatterns(): ReadonlyMap<string, string> {
  return new Map(Object.entries({ ...BASICS, ...NETWORK, ...DATES, ...LOGS }));
}

const PRODUCTS = `S3_ ELB_ CLOUDFRONT_ BACULA_ BIND9 BRO_ ZEEK_ EXIM NETSCREEN CISCO SHOREWALL IPTABLES SFW2 HAPROXY
  HTTPD JAVA CATALINA TOMCAT RT_FLOW SYSLOG CRON MAVEN_ MCOLLECTIVE MONGO NAGIOS POSTGRESQL RUUID RCONTROLLER
  RPROCESSING RAILS3 REDIS RUBY_ SQUID3`;

/** True for a name like those that Elasticsearch has for the logs of single products, which are not defined here. */
export function isProductPattern(name: string): boolean {
  return PRODUCTS.split(/\s+/).some((prefix) => name.startsWith(prefix));
}
