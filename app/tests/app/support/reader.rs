//! A screen reader: a client of AT-SPI's own registry, on a bus of the test's own.

use std::{path::Path, process::Command};

use futures_lite::future::block_on;
use zbus::{
    Connection,
    export::serde::{Serialize, de::DeserializeOwned},
    zvariant::{DynamicType, OwnedObjectPath, OwnedValue, Type},
};

use super::{Running, bus::Bus, isolated, wait_for};

const REGISTRY: &str = "org.a11y.atspi.Registry";
/// Where distributions put the registry.
const REGISTRY_FOLDERS: [&str; 3] = ["/usr/libexec", "/usr/lib/at-spi2-core", "/usr/lib"];

/// The fields drop in order, so the bus goes last.
pub(crate) struct Reader {
    connection: Connection,
    _registry: Running,
    bus: Bus,
}

/// An object in an app: its bus name and its path.
pub(crate) type Accessible = (String, OwnedObjectPath);

/// What the desktop tells apps while a screen reader is on.
struct ReaderIsOn;

#[zbus::interface(name = "org.a11y.Status")]
impl ReaderIsOn {
    #[zbus(property)]
    fn is_enabled(&self) -> bool {
        true
    }
}

impl Reader {
    pub(crate) fn start() -> Self {
        let bus = Bus::start();
        let status = bus.connect_as("org.a11y.Bus").serve_at("/org/a11y/bus", ReaderIsOn).unwrap();
        let connection = block_on(status.build()).unwrap();
        let mut places = REGISTRY_FOLDERS.iter().map(|it| Path::new(it).join("at-spi2-registryd"));
        let program = places.find(|it| it.exists()).expect("no at-spi2-core; try `make setup`");
        let registry = Running::start(join(&bus, &mut isolated(program)));
        let reader = Self { connection, _registry: registry, bus };
        wait_for("AT-SPI's registry", || reader.children(&desktop()));
        reader
    }

    /// Has the app that `command` starts find this reader.
    pub(crate) fn attend<'a>(&self, command: &'a mut Command) -> &'a mut Command {
        join(&self.bus, command)
    }

    /// Waits for an object with this name, in any app.
    #[track_caller]
    pub(crate) fn find(&self, name: &str) -> Accessible {
        wait_for(name, || {
            let mut objects = vec![desktop()];
            while let Some(object) = objects.pop() {
                if self.get::<String>(&object, "Accessible", "Name").as_deref() == Some(name) {
                    return Some(object);
                }
                objects.extend(self.children(&object)?);
            }
            None
        })
    }

    /// Calls a method of one of AT-SPI's interfaces. Gives `None` if that fails.
    pub(crate) fn call<T: DeserializeOwned + Type>(
        &self,
        object: &Accessible,
        interface: &str,
        method: &str,
        arguments: &(impl Serialize + DynamicType),
    ) -> Option<T> {
        self.call_in(object, &format!("org.a11y.atspi.{interface}"), method, arguments)
    }

    /// Reads a property of one of AT-SPI's interfaces.
    pub(crate) fn get<T: TryFrom<OwnedValue>>(
        &self,
        object: &Accessible,
        interface: &str,
        property: &str,
    ) -> Option<T> {
        let arguments = (format!("org.a11y.atspi.{interface}"), property);
        let value: OwnedValue =
            self.call_in(object, "org.freedesktop.DBus.Properties", "Get", &arguments)?;
        value.try_into().ok()
    }

    fn children(&self, object: &Accessible) -> Option<Vec<Accessible>> {
        self.call(object, "Accessible", "GetChildren", &())
    }

    fn call_in<T: DeserializeOwned + Type>(
        &self,
        (name, path): &Accessible,
        interface: &str,
        method: &str,
        arguments: &(impl Serialize + DynamicType),
    ) -> Option<T> {
        let (name, interface) = (Some(name.as_str()), Some(interface));
        let reply = block_on(self.connection.call_method(name, path, interface, method, arguments));
        reply.ok()?.body().deserialize().ok()
    }
}

fn desktop() -> Accessible {
    (REGISTRY.into(), "/org/a11y/atspi/accessible/root".try_into().unwrap())
}

fn join<'a>(bus: &Bus, command: &'a mut Command) -> &'a mut Command {
    command.env("DBUS_SESSION_BUS_ADDRESS", &bus.address).env("AT_SPI_BUS_ADDRESS", &bus.address)
}
