/// Declares a set of requests, each with its arguments and the type of its reply.
///
/// It makes the enum that JavaScript sends, a trait with one method for each request, and an enum
/// of the replies. So neither side can pair a request with another's reply.
macro_rules! request_table {
    (
        $(#[doc = $table_doc:literal])*
        $request:ident -> $reply:ident, answered by $handler:ident {
            $(
                $(#[doc = $doc:literal])*
                $variant:ident = $method:ident($($argument:ident: $kind:ty),*) -> $result:ty;
            )*
        }
    ) => {
        $(#[doc = $table_doc])*
        #[derive(serde::Deserialize)]
        #[serde(rename_all = "camelCase")]
        pub enum $request {
            $($(#[doc = $doc])* $variant { $($argument: $kind),* },)*
        }

        #[derive(serde::Serialize)]
        #[serde(untagged)]
        pub enum $reply {
            $($variant($result),)*
        }

        pub trait $handler {
            type Error;
            $(fn $method(&self, $($argument: &$kind),*) -> Result<$result, Self::Error>;)*
        }

        impl $request {
            pub fn send_to<H: $handler>(&self, handler: &H) -> Result<$reply, H::Error> {
                match self {
                    $(Self::$variant { $($argument),* } => {
                        handler.$method($($argument),*).map($reply::$variant)
                    })*
                }
            }

            #[cfg(test)]
            pub(super) fn declare(out: &mut super::typescript::Declarations) {
                let rows = vec![$(super::typescript::Row {
                    variant: stringify!($variant),
                    docs: &[$($doc),*],
                    arguments: vec![$((stringify!($argument), out.name::<$kind>())),*],
                    reply: out.name::<$result>(),
                }),*];
                out.table(stringify!($request), &[$($table_doc),*], &rows);
            }
        }
    };
}

pub(super) use request_table;
