//! The proxy that the environment names for an address, by the conventions of curl.

use ureq::{Proxy, ProxyProtocol};

/// Each may be in lower case too, which then comes first.
const NAMES: [&str; 4] = ["HTTPS_PROXY", "HTTP_PROXY", "ALL_PROXY", "NO_PROXY"];

/// The proxy variables that are set, by their names in upper case.
#[derive(Default)]
pub(super) struct Proxies(Vec<(&'static str, String)>);

impl Proxies {
    pub(super) fn new(variable: impl Fn(&str) -> Option<String>) -> Self {
        let set = |name: &str| variable(name).filter(|value| !value.is_empty());
        let either = |name: &'static str| Some((name, set(&name.to_lowercase()).or(set(name))?));
        Self(NAMES.into_iter().filter_map(either).collect())
    }

    /// A proxy that cannot be used is an error, since to go around it would ignore the user's wish.
    pub(super) fn for_address(&self, address: &str) -> Result<Option<Proxy>, String> {
        let own = if address.starts_with("https:") { "HTTPS_PROXY" } else { "HTTP_PROXY" };
        let Some((name, value)) = self.get(own).or(self.get("ALL_PROXY")) else { return Ok(None) };
        // The value may hold a password, so no message shows it.
        let proxy = self.parse(value).map_err(|_| format!("{name} is not a proxy's address"))?;
        match proxy.protocol() {
            ProxyProtocol::Http | ProxyProtocol::Https => Ok(Some(proxy)),
            _ if address.parse().is_ok_and(|uri| proxy.is_no_proxy(&uri)) => Ok(None),
            _ => Err(format!("{name} is a SOCKS proxy; name an HTTP proxy in {own}")),
        }
    }

    fn get(&self, wanted: &str) -> Option<&(&'static str, String)> {
        self.0.iter().find(|(name, _)| *name == wanted)
    }

    fn parse(&self, value: &str) -> Result<Proxy, ureq::Error> {
        let named = Proxy::new(value)?;
        let mut proxy = Proxy::builder(named.protocol()).host(named.host()).port(named.port());
        if let Some(user) = named.username() {
            proxy = proxy.username(user).password(named.password().unwrap_or_default());
        }
        let hosts = self.get("NO_PROXY").map_or("", |(_, hosts)| hosts).split(',').map(str::trim);
        // A domain stands for itself and for the hosts in it.
        for host in hosts.map(|host| host.trim_start_matches('.')).filter(|host| !host.is_empty()) {
            proxy = proxy.no_proxy(host).no_proxy(&format!(".{host}"));
        }
        proxy.build()
    }
}

impl std::fmt::Debug for Proxies {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_list().entries(self.0.iter().map(|(name, _)| name)).finish()
    }
}
