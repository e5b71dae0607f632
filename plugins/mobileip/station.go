package mobileip

import "nsgo/sdk"

// Station is a base station's agent: home agent to some hosts, and foreign agent to the rest.
type Station struct {
	endpoint
	AdvertBytes    int     `ns:"adSize_=48,min=0" help:"bytes in an advertisement; set it on the agent, not the class"`
	AdvertLifetime float64 `ns:"ad_lifetime_=2,min=0" help:"longest registration that it offers, in seconds"`

	entry   *Encapsulator
	exit    *Decapsulator
	router  sdk.Ref
	beacon  *sdk.Timer
	expires map[int]*sdk.Timer // by host
}

// StationClass is Agent/MIPBS.
func StationClass() *sdk.Class {
	return &sdk.Class{
		Name: "Agent/MIPBS", Help: "a home agent and foreign agent",
		New: func() sdk.Instance { return &Station{} }, Extends: endpointClass(),
		Commands: []sdk.Command{
			{Name: "beacon-period", Args: "seconds", Help: "advertise this often", Run: (*Station).setBeaconPeriod},
			{Name: "ragent", Args: "agent", Help: "name the node's ad hoc routing agent", Run: func(s *Station, router sdk.Ref) { s.router = router }},
			{Name: "tunnel-ends", Args: "encapsulator decapsulator", Help: "name the node's ends of tunnels",
				Run: func(s *Station, entry *Encapsulator, exit *Decapsulator) { s.entry, s.exit = entry, exit }},
		},
	}
}

// Init takes the node, and begins to advertise.
func (s *Station) Init(args []sdk.Word) error {
	const advertBytes = 48 // ns-2 ignores the class's value
	s.AdvertBytes, s.expires = advertBytes, map[int]*sdk.Timer{}
	s.beacon = s.NewTimer(func() {
		s.advertise(sdk.Broadcast, s.links)
		s.beacon.Reset(s.beaconPeriod)
	})
	s.setBeaconPeriod(firstBeaconPeriod)
	return s.join(args)
}

func (s *Station) setBeaconPeriod(seconds float64) {
	s.setPeriod(seconds)
	s.beacon.Reset(s.Random().Uniform(0, seconds))
}

func (s *Station) advertise(to int, way sdk.Ref) {
	s.sendBy(way, s.newMessage(Message{Kind: Advertisement, Host: nobody, HomeAgent: nobody, CareOf: s.Node, Lifetime: s.AdvertLifetime}, s.AdvertBytes, to))
}

// Receive answers or relays a message.
func (s *Station) Receive(p *sdk.Packet) {
	if s.entry == nil {
		s.Failf("its node has no tunnels; make base stations with `$ns node-config -mobileIP ON`")
	}
	switch m := Header.Find(p); {
	case m == nil || m.Kind == Advertisement:
		s.Free(p)
	case m.Kind == Solicitation:
		s.advertise(m.Host, s.linkTo(m.Host))
		s.Free(p)
	case m.Kind == Reply:
		s.relayReply(p, m)
	case m.HomeAgent == s.Node:
		s.register(m)
		m.Kind = Reply
		s.resend(p, p.Src)
	default:
		s.resend(p, sdk.Address{Node: m.HomeAgent, Port: registrationPort})
	}
}

func (s *Station) resend(p *sdk.Packet, to sdk.Address) {
	p.Src, p.Dst, p.Forwards = sdk.Address{Node: s.Node, Port: s.Port}, to, 0
	s.Send(p)
}

// register is the home agent's part (RFC 2002 section 3.8).
func (s *Station) register(m *Message) {
	if m.CareOf == s.Node {
		s.deregister(m.Host)
		return
	}
	s.node.Call("intercept", m.Host, s.entry)
	s.entry.careOf[m.Host] = m.CareOf
	s.expireAfter(m.Lifetime, m.Host, s.deregister)
}

func (s *Station) deregister(host int) {
	s.node.Call("stop-intercepting", host)
	if timer := s.expires[host]; timer != nil {
		timer.Stop()
	}
}

// relayReply is the foreign agent's part (section 3.7.3). Over the air, a visitor is never forgotten.
func (s *Station) relayReply(p *sdk.Packet, m *Message) {
	way := s.linkTo(m.Host)
	if s.wired() {
		s.exit.visitors[m.Host] = way
		s.expireAfter(m.Lifetime, m.Host, func(host int) { delete(s.exit.visitors, host) })
	} else {
		way, s.exit.others = s.router, s.router
	}
	p.Src, p.Dst = p.Dst, sdk.Address{Node: m.Host, Port: registrationPort}
	way.Send(p)
}

// expireAfter keeps one timer for a host, to which a station is either home or foreign.
func (s *Station) expireAfter(lifetime float64, host int, expire func(host int)) {
	if s.expires[host] == nil {
		s.expires[host] = s.NewTimer(func() { expire(host) })
	}
	end := s.Now() + lifetime // rounded as `$ns at` rounds it
	s.expires[host].Reset(end - s.Now())
}
