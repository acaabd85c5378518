package wording_test

import (
	"os"
	"path/filepath"
	"testing"

	"rulecheck/internal/review/wording"
	"rulecheck/internal/testkit"
)

// These chapters are made up.
const (
	first  = "Chapter X1\nX1.01 PRICES\nOne cent.\nX1.02 LIMITS\nNone.\n"
	second = "Chapter X2\nX2.01 PRICES\nTwo cents, unlike X1.01.\nX2.02 LIMITS\nSome.\n"
)

func readFolder(t *testing.T, files map[string]string) (wording.Copies, error) {
	t.Helper()
	folder := t.TempDir()
	for name, text := range files {
		testkit.Must(t, os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600))
	}
	return wording.ReadCopies(folder, []string{"X1", "X2"})
}

func TestAChapterIsKnownByItsContent(t *testing.T) {
	want := wording.Copies{"X1": wording.Split("X1", []byte(first)), "X2": wording.Split("X2", []byte(second))}
	for name, files := range map[string]map[string]string{
		"any names":     {"download (1)": first, "gas.text": second},
		"swapped names": {"X2.txt": first, "X1.txt": second},
		"one file":      {"all.md": second + first},
		"a twin":        {"a": first, "b": first + "\n", "c": second},
		"other files":   {"a": first, "b": second, "X1.pdf": "%PDF-1.4\n" + first + "x", "notes.txt": "See X1.01 PRICES again.", "X2.zip": "\x00" + second},
	} {
		t.Run(name, func(t *testing.T) {
			got, err := readFolder(t, files)
			testkit.Must(t, err)
			testkit.Equal(t, want, got)
		})
	}
	got, err := wording.ReadCopies(testkit.Write(t, "rules", first+second), []string{"X1", "X2"})
	testkit.Must(t, err)
	testkit.Equal(t, want, got)
}

func TestNoCopyIsChosenInSilence(t *testing.T) {
	_, err := readFolder(t, map[string]string{"X1.txt": first, "amended.txt": first + "Until May."})
	testkit.Refused(t, err, "X1.txt and ", "amended.txt both hold chapter X1")
	_, err = readFolder(t, map[string]string{"X1.txt": "A shopping list."})
	testkit.Refused(t, err, "holds no chapter")
}

func TestWhatALedgerKeepsOfACopyComparesAsTheCopyDid(t *testing.T) {
	const clause = "902A.07"
	text := testkit.Read(t, testkit.Shared(t, "rulebook/902A.txt"))
	for want, opening := range map[wording.State]string{wording.Unchanged: "", wording.Reframed: "This is repealed. "} {
		own := wording.Split("902A", []byte(opening+text))
		excerpt := wording.Excerpt(clause, own.Clauses[clause], own.Frame(clause))
		testkit.Equal(t, want, excerpt.Compare(clause, wording.Fingerprint(own.Clauses[clause]), ""))
	}
}
