package json

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/format/formattest"
	"rulecheck/internal/testkit"
)

func openJSON(ctx context.Context, text string) (*format.Table, error) {
	return Read(ctx, formattest.Input([]byte(text), formattest.LastKeys))
}

func TestJSONLayouts(t *testing.T) {
	for name, c := range map[string]struct {
		text string
		want []string
	}{
		"pandas records": {`[{"h1":"a","h2":1.5},{"h1":"b","h2":null}]`, []string{"h1|h2", "1: a|1.5", "1: b|"}},
		"pandas split": {`{"columns":["h1","h2"],"index":[[0,1],[0,2]],"data":[["a",1.5],` + "\n" + `["b",null]]}`,
			[]string{"h1|h2", "1: a|1.5", "2: b|", `lists not read: "index"`}},
		"a header after its rows": {`{"data":[["a",1.5],["b",null]],"columns":["h1","h2"]}`, []string{"h1|h2", "1: a|1.5", "1: b|"}},
		"a header after the rows of each line": {`{"data":[["a",1]],"columns":["h1","h2"]}` + "\n" + `{"data":[[2,"b"]],"columns":["h2","h1"]}`,
			[]string{"h1|h2", "1: a|1", "2: b|2"}},
		"pandas columns": {`{"h1":{"0":"a",` + "\n" + `"1":"b"},"h2":{"0":1.5,"1":NaN},"x":{"0":7,"1":8}}`, []string{"h1|h2|x", "1: a|1.5|7", "2: b||8"}},
		"pandas index":   {`{"7":{"h1":"a","h2":1.5},` + "\n" + `"9":{"h1":"b","h2":null}}`, []string{"index|h1|h2", "1: 7|a|1.5", "2: 9|b|"}},
		"pandas table": {`{"schema":{"fields":[{"name":"h1","type":"string"}],"pandas_version":"1.4.0"},"data":[{"h1":"a","h2":1.5}]}`,
			[]string{"schema.pandas_version|h1|h2", "1: 1.4.0|a|1.5", `lists not read: "schema.fields"`}},
		"columns with unknown names": {`{"x":{"0":"a","1":"b"},"y":{"0":1,"1":2}}`, []string{"x|y", "1: a|1", "1: b|2"}},
		"one row of two objects":     {`{"a":{"h1":1},"b":{"h2":2}}`, []string{"a.h1|b.h2", "1: 1|2"}},
		"a short tuple": {`{"h3":9,"columns":["h1","h2"],"data":[["a"],["b",2]]}`,
			[]string{"h3|h1|h2", "1: 9|a| ! the row has 1 cell where the header has 2", "1: 9|b|2"}},
		"lists side by side": {`{"h1":["a","b"],"tags":[1],"h2":[1,2],"h3":9}`, []string{"h3|h1|h2", "1: 9|a|1", "1: 9|b|2", `lists not read: "tags"`}},
		"lists that disagree": {`{"h3":9,"h1":["a","b"],"h2":[1]}`,
			[]string{"h3|h1|h2", `1: 9|| ! the list "h2" has 1 values where "h1" has 2`}},
		"a list after a null": {`[{"h1":"a","h2":null},{"h1":"b","h2":[1,2]}]`, []string{"h1|h2", "1: b|1", "1: b|2"}},
		"non-finite words": {`[{"h1":"NaN \" NaN","h2":NaN},{"h1":Infinity,"h2":-Infinity}]`,
			[]string{"h1|h2", `1: NaN " NaN|`, "1: Infinity|-Infinity"}},
		"NaN in lines": {"{\"h1\":1,\"h2\":NaN}\n{\"h1\":NaN,\"h2\":2}\n", []string{"h1|h2", "1: 1|", "2: |2"}},
		"a call and a put": {`{"h1":"a","quotes":[{"h2":1,"call":{"x":null},"put":null},{"h2":2,"call":{"x":3},"put":{"x":4}}]}`,
			[]string{"h1|h2|call.listed|call.x|put.listed|put.x", "1: a|1|true|||", "1: a|2|true|3|true|4"}},
		"a first page": {`{"results":[{"h1":1,"h2":2}],"next_url":"p2"}`,
			[]string{"next_url|h1|h2", "1: p2|1|2", "next page: next_url"}},
		"all the pages": {"{\"results\":[{\"h1\":1,\"h2\":2}],\"next_url\":\"p2\"}\n{\"results\":[{\"h1\":3,\"h2\":4}]}\n",
			[]string{"next_url|h1|h2", "1: p2|1|2", "2: |3|4"}},
		"a record of nulls": {"{\"h1\":1,\"h2\":2}\n{\"h1\":null,\"h2\":null}\n",
			[]string{"h1|h2", "1: 1|2", "2: | ! every value of the record is null or empty"}},
		"names under any key": {`{"header":{"format":["h1","h2"]},"response":[["a",1],["b",2]]}`, []string{"h1|h2", "1: a|1", "1: b|2"}},
		"rows under any key":  {`{"result":[["a",1]],"shape":[[1,2,3]],"columns":["h1","h2"]}`, []string{"h1|h2", "1: a|1", `lists not read: "shape"`}},
		"described columns": {`{"t":{"data":[["a",1,7]],"meta":[{"name":"h1","type":"text"},{"type":{"of":[1]},"name":"h2"},{"name":"x"}]}}`,
			[]string{"h1|h2|x", "1: a|1|7"}},
		"tuples for each side": {`{"names":["h1","h2"],"calls":[["a",1]],"puts":[["b",2]]}`, []string{"h1|h2|put_call", "1: a|1|c", "1: b|2|p"}},
		"names on each line":   {`{"k":["h1","h2"],"v":[["a",1]]}` + "\n" + `{"k":["h2","h1"],"v":[[2,"b"]]}`, []string{"h1|h2", "1: a|1", "2: b|2"}},
		"a pretty array":       {"[\n {\n  \"h1\": 1,\n  \"h2\": 2\n },\n\n {\n  \"h1\": 3,\n  \"h2\": 2\n }\n]\n", []string{"h1|h2", "2: 1|2", "7: 3|2"}},
	} {
		t.Run(name, func(t *testing.T) {
			table, err := openJSON(t.Context(), c.text)
			testkit.Equal(t, c.want, formattest.WholeTable(t, table, err))
		})
	}
}

func TestALateKeyIsRead(t *testing.T) {
	const row, rows = `{"h1":"some text that makes the file long","h2":12345}`, 50_000
	for name, text := range map[string]string{
		"lines": strings.Repeat(row+"\n", rows) + `{"h1":"a","h2":1,"h3":2}`,
		"array": "[" + strings.Repeat(row+",\n", rows) + `{"h1":"a","h2":1,"h3":2}]`,
	} {
		runs := 0
		got, err := format.InOnePass(t.Context(), func(guess *format.KeyGuess) ([]string, error) {
			runs++
			ctx, in := t.Context(), formattest.Input([]byte(text), formattest.LastKeys)
			in.KeyGuess = guess
			table, err := Read(ctx, in)
			testkit.Must(t, err)
			all, err := formattest.ListRows(ctx, table, nil)
			if err == nil {
				some, _ := formattest.ListRows(ctx, table, []format.Span{{First: 30_000, Last: 30_000}})
				if !slices.Contains(some, all[29_999]) || len(some) > rows/2 {
					t.Errorf("%s: a span gave %d rows", name, len(some))
				}
			}
			return all, err
		})
		testkit.Must(t, err)
		testkit.Equal(t, []any{2, rows + 1, "50001: a|1|2"}, []any{runs, len(got), got[rows]})
	}
}

func TestAnArrayIsNeverCutInsideAnItem(t *testing.T) {
	const items = 30_000
	text := `[{"h1":0,"h2":0,"legs":[` + strings.Repeat(`{"h1":"padding padding"},`, items) + `{"h1":1}]},{"h1":2,"h2":3}]`
	table, err := openJSON(t.Context(), text)
	got := formattest.WholeTable(t, table, err)
	testkit.Equal(t, []any{items + 3, "1: 1|0", "1: 2|3"}, []any{len(got), got[items+1], got[items+2]})
}

// TestTemplatesAgreeWithEncodingJSON makes lines that differ a little, valid or not.
func TestTemplatesAgreeWithEncodingJSON(t *testing.T) {
	testkit.Seed(t)
	value := rapid.SampledFrom([]string{`1`, `12`, `-0.5`, `1e3`, `01`, `1.`, `-`, `"a"`, `"ab"`, `""`, `"a\"b"`, `"a`, `null`, `true`, `nul`, `1 `, "\"\t\""})
	rapid.Check(t, func(r *rapid.T) {
		text, want := `{"h1":0,"h2":0}`+"\n", []string{"1: 0|0"}
		for i := range rapid.IntRange(1, 20).Draw(r, "lines") {
			line := fmt.Sprintf(`{"h1":%s,"h2":%s}%s`, value.Draw(r, "h1"), value.Draw(r, "h2"), rapid.SampledFrom([]string{"", "", "", "\r", "x"}).Draw(r, "end"))
			text += line + "\n"
			var row struct{ H1, H2 any }
			decoder := json.NewDecoder(strings.NewReader(line))
			decoder.UseNumber()
			if decoder.Decode(&row) == nil {
				want = append(want, strings.ReplaceAll(fmt.Sprintf("%d: %v|%v", i+2, row.H1, row.H2), "<nil>", ""))
			}
			if !json.Valid([]byte(line)) {
				want = append(want, fmt.Sprintf("%d: invalid", i+2))
			}
		}
		table, err := openJSON(t.Context(), text)
		got := formattest.WholeTable(t, table, err)[1:]
		for i, row := range got {
			got[i] = strings.TrimSuffix(row, " ! every value of the record is null or empty")
			if strings.Contains(row, "! the line is not valid JSON") {
				line, _, _ := strings.Cut(row, ":")
				got[i] = line + ": invalid"
			}
		}
		if !slices.Equal(want, got) {
			r.Fatalf("%s\nwant %q\ngot  %q", text, want, got)
		}
	})
}

// FuzzJSONArray holds the reading of an array in pieces, by templates, against
// the plain walk of the same document.
func FuzzJSONArray(f *testing.F) {
	f.Add(`[{"h1":1,"h2":"a","t":[1]},{"h1":1.5e3,"h2":null,"t":[1]},` + "\n" + `{"h1":2,"h2":"b","call":{"x":true}},{"h1":3,"calls":[{"h3":1}],"h2":4}]`)
	f.Add(`[{"h1":1,"o":{"h2":1}},{"h1":2,"o":[{"h2":2}]},{"h1":3,"strikes":{"0.1":[{"h2":1},2],"0.2":{"h2":3},"0.3":{}}}]`)
	f.Add(`[{"h1":[1,2],"h2":[3,4]},{"h1":1,"columns":["h2"],"data":[[1]]}]`)
	f.Fuzz(func(t *testing.T, text string) {
		s := formattest.Stream([]byte(text))
		fast, err := readPieces(t.Context(), "json", format.Pieces{Stream: s, LastEnd: lastItemEnd([]byte(`"h1"`))}, (*records).items, formattest.LastKeys)
		if err != nil {
			return
		}
		plain, plainErr := readDocument(t.Context(), "json", s.Through(withoutNonFinite), noFrame, formattest.LastKeys)
		testkit.Equal(t, formattest.WholeTable(t, plain, plainErr), formattest.WholeTable(t, fast, nil))
	})
}

func FuzzJSONFrames(f *testing.F) {
	f.Add(`{"a":[[1,2]],"m":[{"name":"h1"},{"name":"h2"}],"k":["h1","h2"],"b":[[3,4]]}`)
	f.Add(`{"h1":{"0":"a","1":NaN},"h2":{"0":1,"1":2}}`)
	f.Add(`[{"data":[[1,2]],"columns":["h1","h2"]},{"rows":[[{"data":[[3]],"fields":["h2"]}]],"header":["h1"]}]`)
	f.Add(`[["h1","h2"],[1,2],[3],{"h1":4}] [["h2"],[5]] {"h1":{"2024-06-28":{"1.5":[{"h2":1}]}}}`)
	f.Add(`{"0":{"h1":1,"h2":2},"1":{"h1":3,"h2":-Infinity}}`)
	f.Add("{\"columns\":[\"h1\",\"h2\"],\"data\":[[1,2]],\"next\":1}\n{\"h1\":[1],\"h2\":[2]}\n{\"h1\":null,\"h2\":3}\n")
	f.Fuzz(func(t *testing.T, text string) {
		if strings.TrimSpace(text) == "" {
			return
		}
		// What opens can be read to its end.
		if table, err := openJSON(t.Context(), text); err == nil {
			formattest.WholeTable(t, table, nil)
		}
	})
}

func FuzzJSON(f *testing.F) {
	formattest.Fuzz(f, Is, Read, `{"a":[{"h1":1,"calls":[{"h2":"\u0041"},3],"h3":{"x":null}}],"h4":true}`, "{\"h1\":1,\"h2\":2}\n{\"h1\":\n[1]\n")
}
