import Image from 'next/image'
import Link from 'next/link'
import {TrailSearch} from './TrailSearch'

export default function Home() {
  return (
    <main>
      <Image src="/trail.svg" alt="Two green hills" width={96} height={48} />
      <h1>Trail finder</h1>
      <TrailSearch />
      <Link href="/api/trails" title="Every trail, as JSON" prefetch={false}>
        Download
      </Link>
    </main>
  )
}
