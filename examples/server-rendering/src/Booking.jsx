const STYLES = `
  .notice { display: none }
  .late .notice { display: block }
`

export function Booking({guest, nights, breakfast = false, late = false}) {
  return (
    <html lang="en">
      <head>
        <title>Your booking</title>
        <style>{STYLES}</style>
      </head>
      <body className={late ? 'late' : undefined}>
        <h1>Your booking</h1>
        <p role="alert" className="notice">
          It is too late to cancel for free.
        </p>
        <table>
          <caption>Nights</caption>
          <tbody>
            {nights.map(({date, room}) => (
              <tr key={date}>
                <th scope="row">{date}</th>
                <td>{room}</td>
                <td>
                  <a href={`/cancel/${date}`}>Cancel</a>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        <form method="post" aria-label="Details">
          <label>
            Guest <input name="guest" defaultValue={guest} />
          </label>
          <label>
            <input type="checkbox" name="breakfast" defaultChecked={breakfast} /> Breakfast
          </label>
          <button disabled={late}>Save</button>
        </form>
      </body>
    </html>
  )
}
