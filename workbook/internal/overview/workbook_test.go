package overview

import "testing"

func TestLinksToOtherDrives(t *testing.T) {
	for path, want := range map[string]string{"//server/share/a b.xlsx": "file://server/share/a%20b.xlsx",
		"D:/x/a.xlsx": "file:///D:/x/a.xlsx"} {
		if link := fileURL(path); link.String() != want {
			t.Errorf("%s gives %s, want %s", path, &link, want)
		}
	}
}
