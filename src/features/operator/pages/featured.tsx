import type { ReactNode } from 'react'
import { FeaturesSection } from '../parts/features-section.tsx'
import { HeroSection } from '../parts/hero-section.tsx'
import { OperatorPage } from '../parts/operator-page.tsx'

export default function FeaturedPage(): ReactNode {
  return (
    <OperatorPage>
      {(may) => (
        <>
          {(may('CONTENT_LEAD') || may('SET_VIDEO_HERO')) && <HeroSection />}
          {may('SET_CATEGORY_FEATURED_VIDEOS') && <FeaturesSection />}
        </>
      )}
    </OperatorPage>
  )
}
