package source

import (
	"path"
	"slices"
	"strings"

	"rulecheck/internal/text/lazy"
)

var companion = lazy.Regexp(`(?i)^(` + strings.Join([]string{
	// what desktops leave
	`\..*|__MACOSX|~\$.*|thumbs\.db|desktop\.ini`,
	// papers and proofs
	`(readme|licen[cs]e|disclaimer|(sha\d+|md5|check)sums?)([^a-z].*)?|.*\.(md|pdf|ya?ml|xsd|md5|sha\d+|sig|asc|crc)`,
	// Spark, Hadoop and Delta
	`_(SUCCESS|temporary|(common_|spark_)?metadata|(started|committed)_.*|delta_log|change_data|symlink_format_manifest)|.*_\$folder\$`,
	// Databento
	`((metadata|manifest|condition)\.json|symbology\.(json|csv))(\.zst)?`,
}, "|") + `)$`)

// companionIn returns as much of a path as names a file or folder that travels
// with feeds but is none, such as a README. It is empty if there is none.
func companionIn(path string) string {
	start := 0
	for name := range strings.SplitSeq(path, "/") {
		if companion().MatchString(name) {
			return path[:start+len(name)]
		}
		start += len(name) + len("/")
	}
	return ""
}

func isCompanion(path string) bool { return companionIn(path) != "" }

var (
	tableName = lazy.Regexp(`(?i)^[a-z].*\.([ctp]sv|jsonl?)$`)
	// feedStart is a header with a contract's terms above a row of data, or JSON that gives one a value.
	feedStart = lazy.Regexp(`(?i)(?m:^|[,;|\t])"?(strike|expir|contract.?month|month|maturity)[\w ]*"?([,;|\t].*)?\r?\n.*[,;|\t].*\d|` +
		`"(strike\w*|contract.?month|month|expiry|expiration.?date)"\s*:\s*"?[-\d]`)
)

// startsLikeFeed tells a feed that only bears a companion's name.
func (m member) startsLikeFeed() bool {
	if !tableName().MatchString(lessCompression(path.Base(m.path))) {
		return false
	}
	const enough = 4096
	plain := m.Stream
	magic, _ := plain.Head(magicSize) // What cannot be read shows no feed.
	if c, ok := compressionOf(magic); ok {
		plain = c.unpack(plain)
	}
	head, _ := plain.Head(enough)
	return feedStart().Match(head)
}

// findFeeds tells the feeds among the members of a folder or archive from the rest.
// A partition, if given, is the only folder of a Delta table that the members hold.
func findFeeds(members []member, partition string) (feeds []member, leftOut []string, err error) {
	stale, err := staleLakeFiles(members, partition)
	if err == nil {
		err = requireListedFiles(members)
	}
	if err != nil {
		return nil, nil, err
	}
	for _, m := range members {
		companion := companionIn(m.path)
		switch {
		case companion != "" && (companion != m.path || !m.startsLikeFeed()):
			leftOut = append(leftOut, companion)
		case stale[m.path]:
			leftOut = append(leftOut, m.path)
		default:
			feeds = append(feeds, m)
		}
	}
	if len(feeds) == 0 && slices.ContainsFunc(leftOut, func(path string) bool { return stale[path] }) {
		return nil, nil, errDeltaEmpty
	}
	return feeds, slices.Compact(leftOut), nil
}

var part = lazy.Regexp(`(?i)^(part[-._]\w*\d|data_\d|\d{6}_\d|.*-\d{8}(-\d{8})?\.definition\.)`)

// IsPart reports whether a name is one that Spark, Hive, DuckDB or Databento
// gives to one piece of a download. Such a piece may well be empty.
func IsPart(name string) bool {
	return part().MatchString(path.Base(strings.ReplaceAll(name, `\`, "/")))
}
