package source

import (
	"encoding/json"
	"fmt"
	"io"
	"path"
	"strings"
)

// requireListedFiles refuses a download that lacks a file which its Databento
// manifest lists. A file may have been unpacked, or packed, since.
func requireListedFiles(members []member) error {
	const longestManifest = 64 << 20
	present := map[string]bool{}
	for _, m := range members {
		present[lessCompression(m.path)] = true
	}
	for _, m := range members {
		if !strings.EqualFold(path.Base(m.path), "manifest.json") {
			continue
		}
		var manifest struct{ Files []struct{ Filename string } }
		err := m.read(func(r io.Reader) error { return json.NewDecoder(io.LimitReader(r, longestManifest)).Decode(&manifest) })
		if err != nil {
			continue // It is someone else's.
		}
		for _, f := range manifest.Files {
			isFeed := f.Filename != "" && !isCompanion(f.Filename)
			if isFeed && !present[lessCompression(path.Join(path.Dir(m.path), f.Filename))] {
				return fmt.Errorf("%s lists %q, which is missing; fetch it, or remove the manifest to check only the files that are there", m.path, f.Filename)
			}
		}
	}
	return nil
}

func lessCompression(name string) string {
	for _, ending := range []string{".zst", ".gz", ".bz2", ".xz"} {
		name = strings.TrimSuffix(name, ending)
	}
	return name
}
