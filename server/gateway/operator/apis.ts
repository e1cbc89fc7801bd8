import { accountsApi } from './accounts-api.ts'
import { categoriesApi } from './categories-api.ts'
import { dashboardApi } from './dashboard-api.ts'
import { exclusionsApi } from './exclusions-api.ts'
import { featuresApi } from './features-api.ts'
import { optionsApi } from './options-api.ts'
import { permissionsApi } from './permissions-api.ts'
import { operatorSessionApi } from './session-api.ts'

export const OPERATOR_APIS = [
  operatorSessionApi,
  dashboardApi,
  exclusionsApi,
  categoriesApi,
  featuresApi,
  optionsApi,
  permissionsApi,
  accountsApi,
]
