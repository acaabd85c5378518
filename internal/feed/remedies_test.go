package feed_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/testkit"
	"rulecheck/internal/workbook"
)

// remedy is a file that draws a message, and what following the message gives.
type remedy struct {
	file file
	says string // a part of the message
	// lines are the places, among the profile lines that the message quotes, of those to add.
	lines   []int
	fill    []string          // a placeholder in them, and its value
	inWords func(f file) file // follows a remedy that is given in words
	gives   string            // the first row, once cured
}

func addLine(line string) func(file) file { return func(f file) file { return f.with(line) } }

func replace(pairs ...string) func(file) file {
	return func(f file) file {
		f.text = strings.NewReplacer(pairs...).Replace(f.text)
		return f
	}
}

func remedies(t *testing.T) []remedy {
	const july, call = "5N 2024-07", "5N 2024-07 C 0.20"
	first, second := []int{0}, []int{1}
	trades := csv("time,product,month", "2024-06-13 09:30,5N,N24")
	trades.role = profile.Trades
	var sheets strings.Builder
	testkit.Must(t, workbook.Write(&sheets, "2024-06-13T00:00:00Z",
		workbook.Sheet{Name: "Chain", Rows: [][]string{{"product", "month"}, {"5N", "2024-07"}}},
		workbook.Sheet{Name: "Old", Rows: [][]string{{"x", "y"}, {"5N", "2024-06"}}}))
	draft := func(f file) file { return f.drafted(t) }

	return []remedy{
		{file: csv("product,month,date", "5N,N24,05/06/2024"), says: "day-first or month-first", lines: first, gives: "2024-06-05 " + july},
		{file: csv("product,month,date", "5N,N24,05/06/2024"), says: "day-first or month-first", lines: second, gives: "2024-05-06 " + july},
		{file: csv("product,month,date", "5N,N24,13/06/2024").with("date_order: month-first"), says: "but the column is read as", inWords: addLine("date_order: day-first"), gives: "2024-06-13 " + july},
		{file: csv("product,month,expiry", "5N,N24,9999-12-31"), says: "limit for dates", inWords: addLine("nulls: [9999-12-31]"), gives: july},
		{file: csv("product,month", "5N,N4").named("2024-06-13.csv"), says: "one-digit year", lines: first, gives: "2024-06-13 " + july},
		{file: csv("product,month,type,strike", `5N,N24,C,"1,250"`), says: "thousands mark", lines: second, gives: july + " C 1.25"},
		{file: csv("product,month,high_limit", "5N,N24,1e300"), says: "the profile's nulls", inWords: addLine(`nulls: ["1e300"]`), gives: july},
		{file: trades, says: "no time zone", lines: first, gives: "2024-06-13 " + july},
		{file: csv("product,month,put_call,strike", "5N,N24,Kauf,0.2"), says: "the vendor's word", inWords: addLine("values: {put_call: {Kauf: C}}"), gives: call},
		{file: csv("product,month", "5N*,N24"), says: "is not a code", inWords: addLine(`products: {"5N*": 5N}`), gives: july},

		{file: csv("symbol,note", "5NN24 C20,"), says: "the scale of", lines: first, gives: call},
		{file: csv("symbol,note", "ON250425C00003500,"), says: "options on a stock", lines: first, gives: "ON 2025-05 C 3.50 2025-04-25"},
		{file: csv("product,month,type,strike", "NX,N24,C,0.2"), says: "the code of a future", lines: first, fill: []string{"ITS CODE", "5N"}, gives: call},
		{file: csv("product,month,type,strike", "5NN24X20,N24,C,0.2"), says: "the profile's split", gives: call,
			inWords: addLine(`split: [{column: product, pattern: '^(?P<product>5N)'}]`)},
		{file: csv("product,symbol,month", "5N,5NN24 C0.2,N24", "Gas: #1,5NN24 C0.2,N24"), says: "if they are the same", lines: first, gives: call},
		{file: csv("product,month", "5N,N24").named("exchange=comex/a.csv"), says: "is in the folder", lines: first, gives: july},
		{file: csv("product,month,exchange", `5N,N24,"Desk, Energy"`), says: "which is not known", lines: first, gives: july},
		{file: csv("product,month,exchange", "5N,N24,XCEC"), says: "one label stands for both", lines: first, gives: july},

		{file: csv("product,month,type,strike,Premium", "5N,N24,C,0.2,1"), says: "dollars a contract", lines: first, gives: call + " 1.00"},
		{file: csv("product,month,type,strike,Settle", "5N,N24,C,0.2,1"), says: "mostly whole numbers", lines: first, gives: call + " 1.00"},
		{file: csv("product,month,Call,strike,Put", "5N,N24,0.11,0.2,0.01"), says: "open interest", lines: []int{0, 1}, gives: call + " 0.11"},
		{file: csv("root,product code,month", "5N,5M,N24"), says: "could be the column", lines: first, gives: july},
		{file: csv("product,month,strike,Strike,type", "5N,N24,0.2,0.3,C"), says: "rename or remove one", inWords: replace("Strike", "Other"), gives: call},
		{file: csv("root,Month", "5N,2024-06-28"), says: "could be expiries", lines: first, gives: july + " 2024-06-28"},
		{file: csv("root,Month", "5N,2024-07-26"), says: "could be expiries", lines: second, gives: july},
		{file: csv("Klasse,month", "5N,N24"), says: "product is missing", lines: first, fill: []string{"YOUR COLUMN", "Klasse"}, gives: july},
		{file: csv("Klasse,month", "5N,N24"), says: "drafts a profile", inWords: draft, gives: july},
		{file: csv("month,type,strike", "N24,C,0.2"), says: "product is missing", lines: second, fill: []string{"ITS VALUE", "5N"}, gives: call},
		{file: csv("root,Ends", "5N,2024-06-28"), says: "contract_month is missing", lines: first, fill: []string{"YOUR COLUMN", "Ends"}, gives: july + " 2024-06-28"},
		{file: csv("5N,2024-07", "5N,2024-08"), says: "has no header", inWords: draft, gives: july},
		{file: csv("5N,N4", "5N,Q24").with("columns: {product: 5N, contract_month: N4}"), says: "header is a row of data", gives: july,
			inWords: func(file) file { return csv("product,month", "5N,N24") }},
		{file: csv("product,month", "5N,N24", "5N,U24", "month,product", "Q24,5N"), says: "split the file", inWords: replace("month,product\nQ24,5N\n", ""), gives: july},
		{file: csv("Klasse,month", "5N,N24").with("columns: {product: Class}"), says: "correct the profile", inWords: addLine("columns: {product: Klasse}"), gives: july},
		{file: csv("month,x", "N24,").with(`path: '(?P<product>5\w)\.csv'`), says: "does not match", inWords: func(f file) file { return f.named("5N.csv") }, gives: july},
		{file: csv("product,month", "5N,N24").with("trade_date_from_name: YYYYMMDD"), says: "holds no date", gives: "2024-06-13 " + july,
			inWords: func(f file) file { return f.named("20240613.csv") }},
		{file: file{text: sheets.String()}, says: "rows like the feed's", inWords: addLine("sheet: Chain"), gives: july},
		{file: file{text: sheets.String()}.with("sheet: New"), says: "set the profile's sheet", inWords: addLine("sheet: Chain"), gives: july},
	}
}

// complaints returns all that the readers have to say against a file.
func (f file) complaints(t *testing.T) (all []string, r *reading) {
	r, err := f.try(t)
	if err != nil {
		return []string{err.Error()}, nil
	}
	all = slices.Concat(r.rejects, r.misses)
	for _, part := range r.table.Unread {
		all = append(all, part.Reason)
	}
	if doubt := r.table.PriceDoubt(); doubt != "" {
		all = append(all, doubt)
	}
	return all, r
}

var quotedLine = regexp.MustCompile(`"([a-z_]+: [^"]+)"`)

func (c remedy) follow(message string) file {
	if c.inWords != nil {
		return c.inWords(c.file)
	}
	quoted := quotedLine.FindAllStringSubmatch(message, -1)
	var lines []string
	for _, i := range c.lines {
		lines = append(lines, strings.NewReplacer(c.fill...).Replace(quoted[i][1]))
	}
	return c.file.with(strings.Join(lines, "\n"))
}

func TestEachRemedyCuresItsFault(t *testing.T) {
	var messages []string
	for _, c := range remedies(t) {
		t.Run(c.says, func(t *testing.T) {
			before, _ := c.file.complaints(t)
			i := slices.IndexFunc(before, func(message string) bool { return strings.Contains(message, c.says) })
			if i < 0 {
				t.Fatalf("the file draws only %q", before)
			}
			messages = append(messages, before[i])
			after, r := c.follow(before[i]).complaints(t)
			if len(after) > 0 || len(r.rows) == 0 {
				t.Fatalf("after following %q, the file draws %q", before[i], after)
			}
			testkit.Equal(t, c.gives, r.rows[0])
		})
	}
	t.Run("a side of blanks", func(t *testing.T) {
		f := csv("product,month,Call Settle,strike,Put Settle", "5N,N24,0.11,0.2,")
		notes := f.read(t).notes()
		messages = append(messages, notes)
		testkit.Equal(t, true, remedy{file: f, lines: []int{0}}.follow(notes).read(t).table.TradedStrikesOnly())
	})
	t.Run("a month and a day in FIX", func(t *testing.T) {
		f := csv("35=d|55=LO|167=OPT|200=202512|205=17|201=1|202=60|")
		notes := f.read(t).notes()
		messages = append(messages, notes)
		remedy{file: f, lines: []int{0}}.follow(notes).gives(t, "LO 2026-01 C 60.00 2025-12-17")
	})
	t.Run("a drafted scale", func(t *testing.T) {
		f := csv("product,month,type,strike", "5N,N24,C,20", "5N,N24,C,21", "5N,N24,C,22")
		remark := strings.ReplaceAll(f.drafted(t).profile, "'", `"`)
		_, remark, _ = strings.Cut(remark, "strike is turned off")
		messages = append(messages, remark)
		testkit.Equal(t, "5N 2024-07 C 0.20", remedy{file: f, lines: []int{0, 1}}.follow(remark).read(t).rows[0])
	})
	for _, text := range remediesInSource(t) {
		if !slices.ContainsFunc(messages, patternOf(text).MatchString) {
			t.Errorf("no case in this test draws the remedy %q", text)
		}
	}
}

var (
	advisesProfile = regexp.MustCompile(`profile lines? |(under|to|with|change|set) the profile's |in a profile|correct the profile|drafts? a profile`)
	verb           = regexp.MustCompile(`%(\[\d\])?[a-z]`)
)

func patternOf(format string) *regexp.Regexp {
	parts := verb.Split(format, -1)
	for i := range parts {
		parts[i] = regexp.QuoteMeta(parts[i])
	}
	return regexp.MustCompile(strings.Join(parts, ".*"))
}

// remediesInSource finds every text in the readers' code that advises a change to a profile.
func remediesInSource(t *testing.T) (all []string) {
	testkit.Must(t, fs.WalkDir(os.DirFS("."), ".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		code, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for node := range ast.Preorder(code) {
			if literal, ok := node.(*ast.BasicLit); ok && advisesProfile.MatchString(literal.Value) {
				text, _ := strconv.Unquote(literal.Value) // The compiler has accepted it.
				all = append(all, text)
			}
		}
		return nil
	}))
	return all
}
