package diffserv

import (
	"testing"

	"nsgo/sdk"
)

func TestBucketPolicers(t *testing.T) {
	const bytesASecond = bitsPerByte
	// Packets of 100 bytes come four at once, at the start and one second later.
	var packet sdk.Packet
	packet.Size = 100
	for _, c := range []struct {
		name    string
		policer Policer
		want    string
	}{
		{"token bucket", &tokenBucket{fullBucket(100*bytesASecond, 200)}, "GGYYGYYY"},
		{"srTCM spills into the excess bucket", &singleRate{fullBucket(200*bytesASecond, 100), fullBucket(0, 200)}, "GYYRGYRR"},
		{"trTCM pays both buckets for green", &twoRate{fullBucket(100*bytesASecond, 200), fullBucket(200*bytesASecond, 300)}, "GGYRGYRR"},
	} {
		got := ""
		for i := range len(c.want) {
			got += string("GYR"[c.policer.Police(Arrival{Packet: &packet, Now: float64(i / 4)})])
		}
		if got != c.want {
			t.Errorf("%s: %s, want %s", c.name, got, c.want)
		}
	}
}
